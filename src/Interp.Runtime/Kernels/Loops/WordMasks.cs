using Interp.Kernels.Formulas;

namespace Interp.Kernels.Loops;

/// <summary>
/// How each word of a composite is blended, where a word is a float or a double, whichever t is. Bit i of each mask is about word i,
/// and a word in none of them is lerped.
/// </summary>
/// <param name="stepped">The words that are taken from one end.</param>
/// <param name="units">The components of directions and rotations.</param>
/// <param name="unitStarts">The first component of each direction and rotation.</param>
/// <param name="scalarParts">The w of each rotation.</param>
internal readonly struct WordMasks(ulong stepped, ulong units, ulong unitStarts, ulong scalarParts)
{
    public const int MaxWords = 64;

    /// <summary>Whether <c>scalarParts</c> only tells rotations from directions, and marks any one component.</summary>
    public bool HasUnknownOrder { get; init; }

    public bool HasStepped => stepped != 0;

    public bool IsStepped(int word) => Has(stepped, word);

    public bool StartsUnit(int word) => Has(unitStarts, word);

    /// <summary>The number of components in the direction or rotation that starts at a word.</summary>
    public int UnitLength(int start)
    {
        int end = start + 1;
        while (end < MaxWords && Has(units, end) && !StartsUnit(end))
        {
            end++;
        }

        return end - start;
    }

    /// <summary>The position of w within the unit member that starts at a word; -1 for a direction.</summary>
    public int ScalarPart(int start, int length)
    {
        int position = length - 1;
        while (position >= 0 && !Has(scalarParts, start + position))
        {
            position--;
        }

        return HasUnknownOrder && position >= 0 ? ScalarPartIndex.Unknown : position;
    }

    private static bool Has(ulong mask, int word) => ((mask >> word) & 1) != 0;
}
