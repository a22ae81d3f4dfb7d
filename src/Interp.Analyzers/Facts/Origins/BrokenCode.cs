using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>A finer test than <see cref="Site.IsInvalid"/>, for a finding that holds whatever the inputs of a value are.</summary>
internal static class BrokenCode
{
    /// <summary>
    /// Whether code that does not compile is in the expression of <paramref name="use"/> or of <paramref name="source"/>,
    /// or in a test of the source, where it could be the guard that the rule misses.
    /// </summary>
    public static bool Touches(MethodFlow flow, Site use, Value source) => use.IsInvalid
        && (HasErrors(use)
            || (flow.SiteOf(source) is { } computation && HasErrors(computation))
            || use.Conditions.Append(use.Value).SelectMany(value => value.Parts()).Any(part =>
                part.Operands.Any(operand => operand.Contains(source))
                    && (source.IsInvalid ? part.Kind == ValueKind.Unknown : part.IsInvalid)));

    private static bool HasErrors(Site site) =>
        site.Operation.DescendantsAndSelf().Any(operation => operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error);
}
