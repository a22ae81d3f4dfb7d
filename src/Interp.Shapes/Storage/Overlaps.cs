using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Chooses which fields of a union to blend, so that no byte of an explicit layout is blended twice.</summary>
/// <param name="Kept">Fields that do not overlap each other, by offset.</param>
/// <param name="Aliases">Fields that lie wholly within the kept ones.</param>
/// <param name="PartlyOverlapped">The rest.</param>
internal sealed record Overlaps(List<StoredMember> Kept, List<StoredMember> Aliases, List<StoredMember> PartlyOverlapped)
{
    /// <summary>Of two fields that overlap, the one that comes first in this order is kept.</summary>
    private enum Priority
    {
        /// <summary>The user has said how to blend it.</summary>
        Marked,

        /// <summary>Blending its components one by one would not keep its length.</summary>
        Quaternion,

        /// <summary>Among these, the largest is kept.</summary>
        Floats,

        /// <summary>The bits of a float as an integer, or a vector over X, Y and Z, which would keep the struct from being a tuple.</summary>
        Other,
    }

    public static Overlaps Resolve(INamedTypeSymbol type, List<StoredMember> fields, DeclaredLayout layout)
    {
        List<Extent> all = [.. fields.Select(field => new Extent(field, layout.OffsetOf(field), ByteSizes.Of(field)))];
        List<Extent> scalars = [.. all.Where(extent => extent.Member.Elements is null && ScalarTypes.IsFloating(extent.Member.Type))];
        bool ownerIsQuaternion = ShapeNames.IsRotationType(type.Name) || InterpAttributes.WrittenKind(type) == InterpolationKind.Rotation;

        Priority PriorityOf(Extent extent)
        {
            if (extent.Member.Mark is not null)
            {
                return Priority.Marked;
            }

            if (!ownerIsQuaternion && TupleShape.Of(extent.Member.Type) is { IsQuaternion: true })
            {
                return Priority.Quaternion;
            }

            if (scalars.Contains(extent))
            {
                return Priority.Floats;
            }

            bool addsFloats = HeldTypes.HasFloats(extent.Member.Type) && !extent.LiesWithin(scalars);
            return addsFloats ? Priority.Floats : Priority.Other;
        }

        List<Extent> kept = [];
        foreach (Extent extent in all.OrderBy(PriorityOf).ThenByDescending(extent => PriorityOf(extent) == Priority.Floats ? extent.Size : 0))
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

        /// <summary>Whether the others cover every byte of it.</summary>
        public bool LiesWithin(List<Extent> others)
        {
            if (Size is null)
            {
                return false;
            }

            long coveredUpTo = Start;
            foreach (Extent other in others.OrderBy(other => other.Start))
            {
                if (other.Start <= coveredUpTo)
                {
                    coveredUpTo = Math.Max(coveredUpTo, other.End);
                }
            }

            return coveredUpTo >= End;
        }
    }
}
