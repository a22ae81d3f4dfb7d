namespace Interp.Samples.Tests;

/// <summary>The formulas as books give them, with no use of Interp. The order of a quaternion's components does not matter to any.</summary>
internal static class Textbook
{
    public static double[] Unit(double[] q) => Array.ConvertAll(q, component => component / Math.Sqrt(Dot(q, q)));

    /// <summary>The angle of the rotation from one unit quaternion to another.</summary>
    public static double Angle(double[] a, double[] b) => 2 * Math.Acos(Math.Min(Math.Abs(Dot(a, b)), 1));

    public static double RmsDegrees(IEnumerable<double[]> a, IEnumerable<double[]> b) =>
        double.RadiansToDegrees(Math.Sqrt(a.Zip(b, Angle).Average(angle => angle * angle)));

    public static double[] Slerp(double[] a, double[] b, double t)
    {
        double theta = Angle(a, b) / 2, sign = Dot(a, b) < 0 ? -1 : 1;
        double Weight(double share) => theta == 0 ? share : Math.Sin(share * theta) / Math.Sin(theta);
        return [.. a.Zip(b, (p, q) => (Weight(1 - t) * p) + (sign * Weight(t) * q))];
    }

    /// <summary>The adaptive low-pass filter at its default gains, 0.2 to 0.6.</summary>
    public static double[][] OneWay(IEnumerable<double[]> samples)
    {
        List<double[]> states = [];
        foreach (double[] sample in samples.Select(Unit))
        {
            states.Add(states is [.., var state] ? Slerp(state, sample, 0.2 + (0.4 * Angle(state, sample) / Math.PI)) : sample);
        }

        return [.. states];
    }

    /// <summary>Forwards over the recording and, before it, its image through its first sample; then backwards from the last sample. Both ends stay.</summary>
    public static double[][] ZeroPhase(IEnumerable<double[]> samples)
    {
        // At a gain of 0.2, the start is forgotten to double precision after this many.
        const int Padding = 200;
        double[][] recorded = [.. samples.Select(Unit)], padded = recorded;
        if (recorded.Length < 2)
        {
            return recorded;
        }

        while (padded.Length < recorded.Length + Padding)
        {
            padded = [.. padded.Skip(1).Take(Padding).Reverse().Select(sample => Slerp(padded[0], sample, -1)), .. padded];
        }

        double[][] forwards = OneWay(padded)[^recorded.Length..];
        forwards[^1] = recorded[^1];
        double[][] result = [.. OneWay(forwards.Reverse()).Reverse()];
        result[0] = recorded[0];
        return WithoutSignJumps(result);
    }

    public static double[][] WithoutSignJumps(IEnumerable<double[]> samples)
    {
        List<double[]> aligned = [];
        foreach (double[] sample in samples)
        {
            bool jumps = aligned is [.., var previous] && Dot(previous, sample) < 0;
            aligned.Add(jumps ? Array.ConvertAll(sample, component => -component) : sample);
        }

        return [.. aligned];
    }

    public static void AssertClose(double[] expected, double[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, tolerance));
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (p, q) => p * q).Sum();
}
