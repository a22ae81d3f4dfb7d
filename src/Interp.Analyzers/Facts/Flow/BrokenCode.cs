using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts;

/// <summary>A finer test than <see cref="Site.IsInvalid"/>, for a finding that holds whatever the inputs of a value are.</summary>
internal static class BrokenCode
{
    /// <summary>
    /// Whether code that does not compile is in the expression of <paramref name="use"/> or of <paramref name="source"/>,
    /// or in a test of the source, where it could be the guard that the rule misses.
    /// </summary>
    public static bool Touches(MethodFacts facts, Site use, Value source) => use.IsInvalid
        && (HasErrors(use)
            || (facts.SiteOf(source) is { } computation && HasErrors(computation))
            || use.Known.Append(use.Value).SelectMany(value => value.Parts()).Any(part =>
                part.Operands.Any(operand => operand.Contains(source))
                    && (source.IsInvalid ? part.Kind == ValueKind.Unknown : part.IsInvalid)));

    private static bool HasErrors(Site site) =>
        site.Operation.DescendantsAndSelf().Any(operation => operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error);
}
