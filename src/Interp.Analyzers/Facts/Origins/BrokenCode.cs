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
    public static bool Touches(MethodFlow flow, Site use, Value source)
    {
        if (!use.IsInvalid)
        {
            return false;
        }

        if (HasErrors(use) || (flow.SiteOf(source) is { } computation && HasErrors(computation)))
        {
            return true;
        }

        // Everything that is computed from an invalid source is invalid too, so there only an unknown step is a further error.
        return use.Conditions.Append(use.Value)
            .SelectMany(value => value.Parts())
            .Where(part => part.Operands.Any(operand => operand.Contains(source)))
            .Any(part => source.IsInvalid ? part.Kind == ValueKind.Unknown : part.IsInvalid);
    }

    private static bool HasErrors(Site site) =>
        site.Operation.DescendantsAndSelf().Any(operation => operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error);
}
