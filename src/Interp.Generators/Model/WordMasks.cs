using Interp.Shapes;

namespace Interp.Generators.Model;

/// <summary>The layout with which the runtime vectorises a span of composites: words as wide as t, and a bit for each in four masks.</summary>
/// <param name="Words">The size of the composite in words.</param>
/// <param name="Stepped">The words that are taken from one end.</param>
/// <param name="Units">The components of directions and rotations.</param>
/// <param name="UnitStarts">The first component of each of those.</param>
/// <param name="ScalarParts">The w of each rotation.</param>
internal sealed record WordMasks(int Words, ulong Stepped, ulong Units, ulong UnitStarts, ulong ScalarParts)
{
    /// <summary>Null unless something is blended, and every blended number is exactly one word.</summary>
    public static WordMasks? Of(Part part, Number time)
    {
        if (part is not StructPart { Slots: { } slots } || !time.IsFloatOrDouble)
        {
            return null;
        }

        int wordSize = time.WorkingSize;
        int offset = 0;
        List<(Slot Slot, int Word)> blended = [];
        foreach (Slot slot in slots)
        {
            if (slot.Role != SlotRole.Stepped)
            {
                bool isOneWord = slot.Bytes == wordSize && offset % wordSize == 0;
                if (!isOneWord)
                {
                    return null;
                }

                blended.Add((slot, offset / wordSize));
            }

            offset += slot.Bytes;
        }

        int words = offset / wordSize;
        if (blended.Count == 0 || offset % wordSize != 0 || words > Slot.MaxCount)
        {
            return null;
        }

        ulong Mask(Func<Slot, bool> isSet) => blended.Where(each => isSet(each.Slot)).Aggregate(0UL, (mask, each) => mask | (1UL << each.Word));

        ulong allWords = ulong.MaxValue >> (Slot.MaxCount - words);
        return new(
            words,
            Stepped: allWords & ~Mask(_ => true),
            Units: Mask(slot => slot.Role == SlotRole.Unit),
            UnitStarts: Mask(slot => slot.StartsUnit),
            ScalarParts: Mask(slot => slot.IsScalarPart));
    }
}
