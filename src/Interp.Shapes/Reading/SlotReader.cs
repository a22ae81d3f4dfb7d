using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Lists the numbers and stepped members of a value in memory order, so that a span of it can be vectorised. Null stands for
/// a value that cannot be. Padding is not listed; the runtime finds it by comparing sizes.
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
            EquatableArray<Slot>? element = part is null ? OfStepped(member.Type) : Of(part);
            if (element is null || slots.Count + ((long)element.Count * member.Count) > Slot.MaxCount)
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

        // Any part is blended correctly without slots, only not vectorised.
        _ => null,
    };

    private static EquatableArray<Slot>? OfStepped(ITypeSymbol type) =>
        ByteSizes.Of(type) is long size and <= Slot.MaxCount * sizeof(double) ? new([new Slot(SlotRole.Stepped, (int)size)]) : null;

    private static Slot OfComponent(TuplePart tuple, int position)
    {
        if (!tuple.Kind.IsUnit())
        {
            return new(SlotRole.Lerped, tuple.Scalar.WorkingSize);
        }

        bool isW = tuple.Kind == InterpolationKind.Rotation && position == tuple.PositionOfW;
        return new(SlotRole.Unit, tuple.Scalar.WorkingSize, StartsUnit: position == 0, IsScalarPart: isW);
    }
}
