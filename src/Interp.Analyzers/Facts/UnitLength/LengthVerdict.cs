namespace Interp.Analyzers.Facts.UnitLength;

/// <summary>What a method shows of the length of a vector or quaternion.</summary>
/// <param name="IsUnit">Whether it is known to be 1.</param>
/// <param name="Fault">Why it is not 1, as the end of a sentence; null if it is 1 or unknown.</param>
internal sealed record LengthVerdict(bool IsUnit, string? Fault)
{
    public static readonly LengthVerdict Unknown = new(false, null);
    public static readonly LengthVerdict Unit = new(true, null);
    public static readonly LengthVerdict Zero = NotUnit("this value is zero");

    public static LengthVerdict NotUnit(string fault) => new(false, fault);
}
