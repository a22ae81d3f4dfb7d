using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Flow;

/// <summary>Finds the calls of a function inside its own type, or inside the member that holds it.</summary>
internal static class Callers
{
    /// <summary>Each call, with the flow of the member that makes it.</summary>
    public static IEnumerable<(MethodFlow Caller, Site Call)> Of(MethodFlow flow, ISymbol function) =>
        from caller in MembersNaming(flow, function)
        from site in caller.Sites
        where site.Syntax is InvocationExpressionSyntax
            && SymbolEqualityComparer.Default.Equals(site.Value.Symbol?.OriginalDefinition, function)
        select (caller, site);

    private static IEnumerable<MethodFlow> MembersNaming(MethodFlow flow, ISymbol function)
    {
        if (function is IMethodSymbol { MethodKind: MethodKind.LocalFunction })
        {
            return [flow];
        }

        if (function is not IMethodSymbol { MethodKind: MethodKind.Ordinary })
        {
            return [];
        }

        return flow.Compilation.OutlineOf(function.ContainingType, flow.Cancellation).BodiesNaming(function)
            .Select(body => MethodFlow.Of(body, flow.Compilation.Sources.ModelOf(body.SyntaxTree), flow.Cancellation))
            .OfType<MethodFlow>();
    }
}
