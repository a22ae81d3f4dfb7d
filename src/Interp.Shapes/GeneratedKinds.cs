using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Tells what the generated members of a type treat their values as.</summary>
internal static class GeneratedKinds
{
    /// <summary>
    /// The kind with which the members generated on <paramref name="host"/> blend <paramref name="valueType"/>: the host
    /// is that <c>[Interpolatable]</c> struct itself, or a class with an <c>[InterpolatorFor]</c> that names it.
    /// </summary>
    /// <returns>The kind with <c>Auto</c> resolved, <c>Auto</c> itself for a composite, or null when nothing is generated.</returns>
    public static InterpolationKind? Of(INamedTypeSymbol host, ITypeSymbol valueType)
    {
        InterpolationKind? written = SymbolEqualityComparer.Default.Equals(host, valueType)
            ? InterpAttributes.WrittenKind(host)
            : InterpAttributes.Find(host, InterpAttributes.InterpolatorFor)
                .Where(attribute => SymbolEqualityComparer.Default.Equals(InterpAttributes.TypeOf(attribute), valueType))
                .Select(attribute => (InterpolationKind?)InterpAttributes.KindOf(attribute))
                .FirstOrDefault();

        return written == InterpolationKind.Auto && HeldTypes.Of(valueType) is not null
            ? TupleStorage.Of(valueType, InterpolationKind.Auto, allowOtherState: false)?.Kind ?? InterpolationKind.Auto
            : written;
    }
}
