using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>How often code runs.</summary>
internal enum Cadence
{
    Unknown,

    /// <summary>Once for each rendered frame, however long that takes.</summary>
    EachFrame,

    /// <summary>At a fixed rate, where even a frame time is the fixed step.</summary>
    FixedStep,
}

/// <summary>Tells how often code runs, from the engine callbacks of its own type that lead to it.</summary>
internal static class Cadences
{
    /// <summary>Names that frameworks of every kind give to a fixed step, on top of the engines' callbacks.</summary>
    private static readonly string[] FixedStepWords = ["fixedupdate", "physicsprocess", "physicsupdate", "fixedstep", "fixedtick"];

    private static readonly string[] FrameCallbackNames = [.. LibraryLookup.NamesOf(MemberRole.FrameCallback)];

    public static Cadence Of(MethodFlow flow, Site site)
    {
        if (site.Conditions.Any(IsOneFrameEvent))
        {
            return Cadence.Unknown;
        }

        if (OfCoroutineLoop(flow, site.Syntax) is { } waiting)
        {
            return waiting;
        }

        Cadence cadence = flow.Symbol is IMethodSymbol method ? OfMethod(flow, method, Budgets.HelperDepth) : Cadence.Unknown;

        // A lambda may be kept, and run at any other time.
        bool isLambda = site.Function is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction };
        return isLambda && cadence == Cadence.EachFrame ? Cadence.Unknown : cadence;
    }

    /// <summary>Whether an engine runs some method of a type once a frame.</summary>
    public static bool HasFrameCallback(INamedTypeSymbol type) =>
        FrameCallbackNames.SelectMany(name => type.GetMembers(name).OfType<IMethodSymbol>()).Any(IsFrameCallback);

    /// <summary>An overload such as <c>Update(float step)</c> on a script is the user's own.</summary>
    private static bool IsFrameCallback(IMethodSymbol method) =>
        (method.IsOverride || method.Parameters.IsEmpty) && LibraryLookup.IsCallback(method, MemberRole.FrameCallback);

    private static bool IsOneFrameEvent(Value condition) => condition.Kind switch
    {
        ValueKind.And => condition.Operands.Any(IsOneFrameEvent),
        _ => LibraryLookup.Has(condition.Symbol, MemberRole.OneFrameEvent),
    };

    private static Cadence OfMethod(MethodFlow flow, IMethodSymbol method, int depth)
    {
        if (Words.Has(method, FixedStepWords) || LibraryLookup.IsCallback(method, MemberRole.FixedCallback))
        {
            return Cadence.FixedStep;
        }

        if (IsFrameCallback(method))
        {
            return Cadence.EachFrame;
        }

        List<Cadence> callers = depth == 0 ? [] : [.. CallersOf(flow, method).Select(caller => OfMethod(flow, caller, depth - 1))];
        if (callers.Contains(Cadence.EachFrame))
        {
            return Cadence.EachFrame;
        }

        return callers.Count > 0 && callers.TrueForAll(caller => caller == Cadence.FixedStep) ? Cadence.FixedStep : Cadence.Unknown;
    }

    private static IEnumerable<IMethodSymbol> CallersOf(MethodFlow flow, IMethodSymbol method) => (
        from use in flow.Compilation.OutlineOf(method.ContainingType, flow.Cancellation).UsesOf(method)
        where use is SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax }
        where use.Parent is InvocationExpressionSyntax && !IsBehindOneFrameEvent(use)
        let body = MemberBodies.Around(use)
        where body is not null
        select MemberBodies.SymbolOf(body, flow.Compilation.Sources.ModelOf(body.SyntaxTree), flow.Cancellation))
        .OfType<IMethodSymbol>()
        .Where(caller => !SymbolEqualityComparer.Default.Equals(caller, method))
        .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default);

    private static bool IsBehindOneFrameEvent(SyntaxNode call) => call.Ancestors().OfType<IfStatementSyntax>().Any(test =>
        test.Statement.Contains(call)
        && test.Condition.DescendantTokens().Any(token => LibraryLookup.IsNameOf(token.ValueText, MemberRole.OneFrameEvent)));

    /// <summary>The cadence of the loop around a node, from what it yields; null if it is no loop of a coroutine.</summary>
    private static Cadence? OfCoroutineLoop(MethodFlow flow, SyntaxNode node)
    {
        SyntaxNode? loop = node.Ancestors().FirstOrDefault(outer => outer is WhileStatementSyntax or ForStatementSyntax or DoStatementSyntax);
        List<Cadence> waits = [.. (loop?.DescendantNodes() ?? []).OfType<YieldStatementSyntax>()
            .Select(yielded => yielded.Expression)
            .OfType<ExpressionSyntax>()
            .Select(wait => OfWait(flow, wait))
            .Distinct()];
        return waits.Count switch
        {
            0 => null,
            1 => waits[0],
            _ => Cadence.Unknown,
        };
    }

    private static Cadence OfWait(MethodFlow flow, ExpressionSyntax wait)
    {
        ITypeSymbol? type = flow.Operation.SemanticModel!.GetTypeInfo(wait, flow.Cancellation).Type;
        if (LibraryLookup.Has(type, MemberRole.FixedStepWait))
        {
            return Cadence.FixedStep;
        }

        bool waitsOneFrame = wait.IsKind(SyntaxKind.NullLiteralExpression) || LibraryLookup.Has(type, MemberRole.FrameWait);
        return waitsOneFrame && LibraryLookup.EngineOfScript(flow.Symbol.ContainingType) is not null ? Cadence.EachFrame : Cadence.Unknown;
    }
}
