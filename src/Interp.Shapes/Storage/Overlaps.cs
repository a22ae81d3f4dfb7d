using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Chooses, among the fields of an explicit layout, one view of each byte.</summary>
/// <param name="Kept">Fields that do not overlap each other, by offset.</param>
/// <param name="Aliases">Fields that lie wholly within the kept ones.</param>
/// <param name="PartlyOverlapped">The rest.</param>
internal sealed record Overlaps(List<StoredMember> Kept, List<StoredMember> Aliases, List<StoredMember> PartlyOverlapped)
{
    public static Overlaps Resolve(INamedTypeSymbol type, List<StoredMember> fields, DeclaredLayout layout)
    {
        List<Extent> all = [.. fields.Select(field => new Extent(field, layout.OffsetOf(field), ByteSizes.Of(field)))];
        List<Extent> scalars = [.. all.Where(extent => extent.Member.Elements is null && ScalarTypes.IsFloating(extent.Member.Type))];
        bool ownerIsQuaternion = ShapeNames.IsRotationType(type.Name) || InterpAttributes.WrittenKind(type) == InterpolationKind.Rotation;

        // A mark is an order. Then a quaternion, whose components must not go their own ways; then plain scalars before a
        // vector that adds nothing to them, so that the struct stays a tuple; then floats before their bits.
        int Rank(Extent extent) =>
            extent.Member.Mark is not null ? 0
            : !ownerIsQuaternion && TupleShape.Of(extent.Member.Type) is { IsQuaternion: true } ? 1
            : scalars.Contains(extent) ? 2
            : HeldTypes.HasFloats(extent.Member.Type) && !extent.LiesWithin(scalars) ? 2
            : 3;

        List<Extent> kept = [];
        foreach (Extent extent in all.OrderBy(Rank).ThenByDescending(extent => Rank(extent) == 2 ? extent.Size : 0))
        {
            if (!kept.Any(extent.Intersects))
            {
                kept.Add(extent);
            }
        }

        ILookup<bool, StoredMember> dropped = all.Except(kept).ToLookup(extent => extent.LiesWithin(kept), extent => extent.Member);
        return new([.. kept.OrderBy(extent => extent.Start).Select(extent => extent.Member)], [.. dropped[true]], [.. dropped[false]]);
    }

    private sealed record Extent(StoredMember Member, int Start, long? Size)
    {
        /// <summary>Where the field ends at the earliest; one of unknown size has at least a byte.</summary>
        private long End => Start + (Size ?? 1);

        public bool Intersects(Extent other) => Start < other.End && other.Start < End;

        public bool LiesWithin(List<Extent> others) =>
            Size is not null
            && others.OrderBy(other => other.Start)
                .Aggregate((long)Start, (reach, other) => other.Start <= reach ? Math.Max(reach, other.End) : reach) >= End;
    }
}
