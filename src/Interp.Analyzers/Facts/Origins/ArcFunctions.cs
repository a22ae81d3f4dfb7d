using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts;

/// <summary>
/// The methods that take an arc cosine or sine of an argument: the libraries' own, and the compilation's wrappers of
/// them.
/// </summary>
internal sealed class ArcFunctions
{
    private static readonly string[] LibraryNames = ["acos", "asin"];

    private readonly CompilationFacts compilation;
    private readonly Lazy<Wrappers> wrappers;

    private ArcFunctions(CompilationFacts compilation)
    {
        this.compilation = compilation;
        wrappers = new(FindWrappers);
    }

    /// <summary>Parts of the names of all these methods.</summary>
    public IEnumerable<string> Clues => LibraryNames.Concat(wrappers.Value.Names);

    public static ArcFunctions Of(CompilationFacts compilation) => compilation.Get(facts => new ArcFunctions(facts));

    public bool IsName(string identifier) => IsLibraryName(identifier) || wrappers.Value.Names.Contains(identifier);

    /// <summary>The arguments of a call that reach an arc cosine or sine unchecked.</summary>
    public IEnumerable<IOperation> ArgumentsOf(IInvocationOperation call) => ArgumentsOf(call, wrappers.Value);

    /// <summary>Whether a value is the parameter that a wrapper forwards, or a component that a vector's Acos does.</summary>
    public bool IsForwarded(Value argument) => argument.Kind == ValueKind.Component
        ? ParameterOf(argument[0]) is { } vector && IsLibraryName(vector.ContainingSymbol.Name)
        : ParameterOf(argument) is { } parameter && wrappers.Value.Parameters.Contains(parameter);

    private static bool IsLibraryName(string name) => MathNames.Named(name) is MathFunction.Acos or MathFunction.Asin;

    private static IParameterSymbol? ParameterOf(Value argument) =>
        (argument.Kind == ValueKind.Negate ? argument[0] : argument) is { Kind: ValueKind.Input, Symbol: IParameterSymbol parameter }
            ? parameter
            : null;

    /// <summary>Whether the call at this name is given a parameter of the method around it, so that the method is worth binding.</summary>
    private static bool MayForward(SyntaxToken name)
    {
        ParameterListSyntax? parameters = name.Parent?.Ancestors()
            .Select(node => (node as MethodDeclarationSyntax)?.ParameterList ?? (node as LocalFunctionStatementSyntax)?.ParameterList)
            .FirstOrDefault(list => list is not null);
        return parameters is not null
            && name.Parent?.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call
            && call.DescendantTokens()
                .Any(token => parameters.Parameters.Any(parameter => parameter.Identifier.ValueText == token.ValueText));
    }

    private IEnumerable<IOperation> ArgumentsOf(IInvocationOperation call, Wrappers known)
    {
        IMethodSymbol method = call.TargetMethod;

        // A project's own Acos counts only if it forwards; BepuPhysics ships one that clamps.
        bool isLibrary = IsLibraryName(method.Name)
            && compilation.CalleeOf(method).Function != MathFunction.None
            && compilation.Sources.BodyOf(method) is null
            && method.ContainingNamespace.Name != "BepuUtilities";
        return call.Arguments
            .Where(argument => argument.Parameter is { RefKind: not RefKind.Out } parameter
                && NumberTypes.IsReal(parameter.Type)
                && (isLibrary || known.Parameters.Contains(parameter.OriginalDefinition)))
            .Select(argument => argument.Value);
    }

    private Wrappers FindWrappers()
    {
        Wrappers found = new(ImmutableHashSet.Create<ISymbol>(SymbolEqualityComparer.Default));
        string[] clues = LibraryNames;
        for (int depth = 0; depth < Budgets.HelperDepth && clues.Length > 0; depth++)
        {
            Wrappers known = found;
            IParameterSymbol[] added =
            [
                .. compilation.Compilation.SyntaxTrees.SelectMany(tree => ForwardedIn(tree, clues, known))
                    .Where(parameter => !known.Parameters.Contains(parameter)),
            ];
            found = new(known.Parameters.Union(added));
            clues = [.. added.Select(parameter => parameter.ContainingSymbol.Name).Distinct()];
        }

        return found;
    }

    private IEnumerable<IParameterSymbol> ForwardedIn(SyntaxTree tree, string[] clues, Wrappers known)
    {
        IEnumerable<SyntaxToken> calls = MemberSearch.Identifiers(tree, clues, CancellationToken.None)
            .Where(name => (IsLibraryName(name.ValueText) || known.Names.Contains(name.ValueText)) && MayForward(name));
        return MemberSearch.BodiesAround(calls)
            .Select(declaration => compilation.FactsOf(declaration, compilation.Sources.ModelOf(tree), CancellationToken.None))
            .OfType<MethodFacts>()
            .SelectMany(facts => ForwardedIn(facts, known));
    }

    private List<IParameterSymbol> ForwardedIn(MethodFacts facts, Wrappers known)
    {
        lock (facts)
        {
            return
            [
                .. from call in facts.Operation.Descendants().OfType<IInvocationOperation>()
                   from argument in ArgumentsOf(call, known)
                   let site = facts.SiteOf(argument)
                   where site is not null && !site.Known.Any(condition => condition.Contains(site.Value))
                   let parameter = ParameterOf(site.Value)
                   where parameter?.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction }
                   select parameter,
            ];
        }
    }

    private sealed class Wrappers(ImmutableHashSet<ISymbol> parameters)
    {
        public ImmutableHashSet<ISymbol> Parameters { get; } = parameters;

        public HashSet<string> Names { get; } = [.. parameters.Select(parameter => parameter.ContainingSymbol.Name)];
    }
}
