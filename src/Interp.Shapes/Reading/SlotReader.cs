using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Lists what lies in a value's bytes, where the span kernels alone could blend it. Null stands for any other value.
/// Padding is not listed; the runtime finds it by comparing sizes.
/// </summary>
internal static class SlotReader
{
    public static EquatableArray<Slot>? OfStruct(INamedTypeSymbol type, IReadOnlyList<(StoredMember Member, Part Part)> blended)
    {
        StructStorage storage = StructStorage.Of(type)!;
        bool isInOrder = storage.Layout.Kind == LayoutKind.Sequential || ByteSizes.Of(type) is not null;
        if (!isInOrder || storage.HasUnlistedState || storage.MayHideFields)
        {
            return null;
        }

        List<Slot> slots = [];
        foreach (StoredMember member in storage.Members)
        {
            Part? part = blended.FirstOrDefault(pair => pair.Member == member).Part;
            if ((part is null ? OfStepped(member.Type) : Of(part)) is not { } element || slots.Count + ((long)element.Count * member.Count) > Slot.MaxCount)
            {
                return null;
            }

            slots.AddRange(Enumerable.Repeat(element, Math.Max(member.Count, 0)).SelectMany(each => each));
        }

        return new(slots);
    }

    public static EquatableArray<Slot>? Of(Part part) => part switch
    {
        ScalarPart { Kind: InterpolationKind.Vector, Number: { Kind: NumberKind.Single or NumberKind.Double } number } =>
            new([new Slot(SlotRole.Lerped, number.WorkingSize)]),
        TuplePart { HasPackedLayout: true, Dimension: <= Slot.MaxCount } tuple when !tuple.Kind.IsPerNumber() =>
            new(Enumerable.Range(0, tuple.Dimension).Select(position => OfComponent(tuple, position))),
        InterpolatablePart inner => inner.Slots,
        NamedPart named => named.Slots,
        StructPart composite => composite.Slots,
        _ => null,
    };

    private static EquatableArray<Slot>? OfStepped(ITypeSymbol type) =>
        ByteSizes.Of(type) is long size and <= Slot.MaxCount * sizeof(double) ? new([new Slot(SlotRole.Stepped, (int)size)]) : null;

    private static Slot OfComponent(TuplePart tuple, int position) => tuple.Kind.IsUnit()
        ? new(SlotRole.Unit, tuple.Scalar.WorkingSize, position == 0, tuple.Kind == InterpolationKind.Rotation && position == tuple.PositionOfW)
        : new(SlotRole.Lerped, tuple.Scalar.WorkingSize);
}
