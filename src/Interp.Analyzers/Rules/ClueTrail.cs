namespace Interp.Analyzers.Rules;

/// <summary>
/// Gathers a member's <see cref="Clues"/> in the order of evaluation. A few count only in the right order: the flow engine does
/// not iterate loops, so an angle that is read after the last lerp, or in another case of a switch, is the input of none.
/// </summary>
internal struct ClueTrail
{
    /// <summary>What rules look for in the ends and the weight of a lerp.</summary>
    private const Clues LerpInputs = Clues.Frame | Clues.WrappedAngle | Clues.TruncatedNumber;

    private const Clues Ordered = LerpInputs | Clues.Sine;

    private Clues anywhere;
    private Clues inOrder;

    /// <summary>The clues on some path to the current point. The walk resets this between alternatives.</summary>
    public Clues OnPath { get; set; }

    /// <summary>Whether code may run in another order than it is written, as with <c>goto</c> or a local function.</summary>
    public bool IsOrderUnknown { get; set; }

    public readonly Clues Result => IsOrderUnknown ? anywhere : (anywhere & ~Ordered) | inOrder;

    public void Add(Clues found)
    {
        if (found.HasAll(Clues.Normalize) && anywhere.HasAll(Clues.Normalize))
        {
            anywhere |= Clues.SecondNormalize;
        }

        anywhere |= found;
        OnPath |= found;
        if (found.HasAny(Clues.Sum | Clues.LerpCall))
        {
            inOrder |= OnPath & LerpInputs;
        }

        // A slerp takes the sine of an angle that it has computed.
        if (found.HasAll(Clues.Sine) && OnPath.HasAll(Clues.Angle))
        {
            inOrder |= Clues.Sine;
        }
    }
}
