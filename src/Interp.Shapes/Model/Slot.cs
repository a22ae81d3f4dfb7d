namespace Interp.Shapes;

/// <summary>What the vectorised span form does with a run of bytes.</summary>
internal enum SlotRole
{
    Lerped,
    Stepped,

    /// <summary>A component of a direction or a rotation.</summary>
    Unit,
}

/// <summary>One number of a value, or one stepped member, in memory order.</summary>
/// <param name="Role">How it is blended.</param>
/// <param name="Bytes">Its size.</param>
/// <param name="StartsUnit">Whether it is the first component of a direction or a rotation.</param>
/// <param name="IsScalarPart">Whether it is a rotation's w.</param>
internal sealed record Slot(SlotRole Role, int Bytes, bool StartsUnit = false, bool IsScalarPart = false)
{
    /// <summary>The runtime takes a bit mask of the words.</summary>
    public const int MaxCount = 64;
}
