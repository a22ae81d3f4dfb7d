using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Tells what the generated members of a type treat their values as.</summary>
internal static class GeneratedKinds
{
    /// <summary>
    /// The kind with which the members generated on <paramref name="host"/> blend <paramref name="valueType"/>: the host
    /// is that <c>[Interpolatable]</c> type itself, or a class with an <c>[InterpolatorFor]</c> that names it.
    /// </summary>
    /// <returns>The kind with <c>Auto</c> resolved, <c>Auto</c> itself for a composite, or null when nothing is generated.</returns>
    public static InterpolationKind? Of(INamedTypeSymbol host, ITypeSymbol valueType)
    {
        if (AttributeFor(host, valueType) is not { } attribute)
        {
            return null;
        }

        InterpolationKind written = InterpAttributes.KindOf(attribute);
        if (written == InterpolationKind.Composite)
        {
            return InterpolationKind.Auto;
        }

        if (written != InterpolationKind.Auto || HeldTypes.ContainsItself(valueType))
        {
            return written;
        }

        return TupleShape.OfStorage(valueType, InterpolationKind.Auto)?.Kind ?? InterpolationKind.Auto;
    }

    /// <summary>The attribute on <paramref name="host"/> that asks for the members of <paramref name="valueType"/>.</summary>
    public static AttributeData? AttributeFor(INamedTypeSymbol host, ITypeSymbol valueType)
    {
        if (SymbolEqualityComparer.Default.Equals(host, valueType))
        {
            return InterpAttributes.Find(host, InterpAttributes.Interpolatable).FirstOrDefault();
        }

        return InterpAttributes.Find(host, InterpAttributes.InterpolatorFor)
            .FirstOrDefault(attribute => SymbolEqualityComparer.Default.Equals(InterpAttributes.TypeOf(attribute), valueType));
    }
}
