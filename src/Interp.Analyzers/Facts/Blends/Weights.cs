using Interp.Analyzers.Facts.Probes;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>How much of each end there is in the result of one probe.</summary>
internal readonly record struct Weights(double From, double To)
{
    /// <summary>Above the rounding of a float constant, and of nearly opposite ends in double.</summary>
    private const double Tolerance = 1e-5;

    public bool UsesBothEnds => Math.Abs(From) > Tolerance && Math.Abs(To) > Tolerance;

    public bool UsesOneEnd => Math.Abs(From) > Tolerance != Math.Abs(To) > Tolerance;

    /// <summary>Whether both ends take part and neither is negated against the other.</summary>
    public bool HaveSameSign => UsesBothEnds && From * To > 0;

    /// <summary>Whether they are 1 - t and t, signs aside.</summary>
    public bool AreLinear => IsOne(Math.Abs(From) + Math.Abs(To));

    /// <summary>Whether one weight is 1 or -1, as in <c>q + dq * dt</c>.</summary>
    public bool EitherIsOne => IsOne(Math.Abs(From)) || IsOne(Math.Abs(To));

    public bool BothAreOne => IsOne(Math.Abs(From)) && IsOne(Math.Abs(To));

    /// <summary>Solves <c>result = From * from + To * to</c> for two unit ends; null if the result is outside their plane.</summary>
    public static Weights? Of(double[] result, double[] from, double[] to)
    {
        double dot = Tuples.Dot(from, to);
        double alongFrom = Tuples.Dot(result, from);
        double alongTo = Tuples.Dot(result, to);
        Weights weights = new((alongFrom - (dot * alongTo)) / (1 - (dot * dot)), (alongTo - (dot * alongFrom)) / (1 - (dot * dot)));
        double[] rebuilt = Tuples.Sum(Tuples.Scale(from, weights.From), Tuples.Scale(to, weights.To));
        return result.Length == from.Length && Tuples.Distance(result, rebuilt) < Tolerance ? weights : null;
    }

    /// <summary>Whether they follow the arc between ends that have this dot product, signs aside.</summary>
    public bool AreSpherical(double dot) => IsOne((From * From) + (To * To) + (2 * Math.Abs(From * To * dot)));

    private static bool IsOne(double number) => Math.Abs(number - 1) < Tolerance;
}
