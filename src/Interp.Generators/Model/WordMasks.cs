using Interp.Shapes;

namespace Interp.Generators.Model;

/// <summary>A composite as the runtime's vectorised span form takes it: words as wide as t, and a bit for each in four masks.</summary>
internal sealed record WordMasks(int Words, ulong Stepped, ulong Units, ulong UnitStarts, ulong ScalarParts)
{
    /// <summary>Null unless every blended number is a whole word, and there is one.</summary>
    public static WordMasks? Of(Part part, Number time)
    {
        if (part is not StructPart { Slots: { } slots } || time != time.Working || slots.All(slot => slot.Role == SlotRole.Stepped))
        {
            return null;
        }

        int size = time.WorkingSize, bytes = 0;
        ulong blended = 0, units = 0, unitStarts = 0, scalarParts = 0;
        foreach (Slot slot in slots)
        {
            if (slot.Role != SlotRole.Stepped)
            {
                if (slot.Bytes != size || bytes % size != 0)
                {
                    return null;
                }

                ulong word = 1UL << (bytes / size);
                blended |= word;
                units |= slot.Role == SlotRole.Unit ? word : 0;
                unitStarts |= slot.StartsUnit ? word : 0;
                scalarParts |= slot.IsScalarPart ? word : 0;
            }

            bytes += slot.Bytes;
        }

        int words = bytes / size;
        return bytes % size != 0 || words > Slot.MaxCount
            ? null
            : new(words, ~blended & (ulong.MaxValue >> (Slot.MaxCount - words)), units, unitStarts, scalarParts);
    }
}
