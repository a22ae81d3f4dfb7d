using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>A private method or a local function may leave a check to its callers, all of which are in sight.</summary>
internal static class HelperCalls
{
    /// <summary>Whether the function has callers, and each compares the tuples before the call.</summary>
    public static bool AllCompareEnds(MethodFacts facts, ISymbol function) => All(facts, function, (_, call) => ComparesEnds(call));

    /// <summary>Whether the function has callers, and each measures the result or calls it only as a fallback.</summary>
    public static bool AllNormalize(MethodFacts facts, ISymbol function) => All(facts, function, (caller, call) =>
        call.Known.Any(Relates) || caller.Sites.Any(site =>
            site.Value.Function is MathFunction.Normalize or MathFunction.Length or MathFunction.Sqrt or MathFunction.InverseSqrt
                && site.Value.Contains(call.Value)));

    private static bool ComparesEnds(Site call) => call.Known.Concat(call.Value.Operands).Any(Relates);

    private static bool Relates(Value value) => value.Parts().Any(part => part switch
    {
        { Kind: ValueKind.Multiply } =>
            part[0].Kind == ValueKind.Component && part[1].Kind == ValueKind.Component && part[0][0] != part[1][0],
        { Kind: ValueKind.Call, Function: MathFunction.None or MathFunction.Dot } =>
            part.Operands.Count(operand => operand.Shape is not null) > 1,
        _ => false,
    });

    private static bool All(MethodFacts facts, ISymbol function, Func<MethodFacts, Site, bool> passes)
    {
        IEnumerable<MethodFacts?> callers = function switch
        {
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } => [facts],
            IMethodSymbol { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Private } =>
                MembersNaming(facts, function),
            _ => [],
        };
        List<bool> verdicts =
        [
            .. from caller in callers.OfType<MethodFacts>()
               from site in caller.Sites
               where site.Syntax is InvocationExpressionSyntax
                   && SymbolEqualityComparer.Default.Equals(site.Value.Symbol?.OriginalDefinition, function)
               select passes(caller, site),
        ];
        return verdicts.Count > 0 && verdicts.All(verdict => verdict);
    }

    /// <summary>These facts are not the shared ones, which another thread may hold while it waits for this member's.</summary>
    private static IEnumerable<MethodFacts?> MembersNaming(MethodFacts facts, ISymbol method) =>
        from part in method.ContainingType.DeclaringSyntaxReferences
        let names = MemberSearch.Identifiers(part.SyntaxTree, [method.Name], facts.Cancellation)
            .Where(name => name.Parent is SimpleNameSyntax && part.Span.Contains(name.Span))
        from declaration in MemberSearch.BodiesAround(names)
        let model = facts.Compilation.Sources.ModelOf(part.SyntaxTree)
        let body = Body.Bind(declaration, model, Budgets.MemberNodes, facts.Cancellation)
        select body is null
            ? null
            : new MethodFacts(model.GetDeclaredSymbol(declaration, facts.Cancellation) ?? method.ContainingType, body, facts.Compilation);
}
