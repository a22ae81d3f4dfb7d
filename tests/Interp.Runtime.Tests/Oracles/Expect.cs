namespace Interp.Runtime.Tests;

internal static class Expect
{
    /// <summary>NaN if any component is NaN.</summary>
    public static double WorstError(double[] expected, double[] actual)
    {
        double worst = expected.Length == actual.Length ? 0 : double.NaN;
        for (int i = 0; i < expected.Length; i++)
        {
            worst = Math.Max(worst, Math.Abs(expected[i] - actual[i]));
        }

        return worst;
    }

    public static void Near(double[] expected, double[] actual, double tolerance)
    {
        double error = WorstError(expected, actual);
        if (!(error <= tolerance))
        {
            Assert.Fail($"Off by {error:G3}, over {tolerance:G3}. Expected ({string.Join(", ", expected.Take(8))}), got ({string.Join(", ", actual.Take(8))}).");
        }
    }

    public static void SameRotation(QuatD expected, QuatD actual, double tolerance) =>
        Near(expected.Components(), Exact.Flipped(InterpolationKind.Rotation, expected.Components(), actual.Components()), tolerance);

    public static void BadArgument(string name, string inMessage, Action action)
    {
        ArgumentException exception = Assert.Throws<ArgumentException>(name, action);
        Assert.Contains(inMessage, exception.Message, StringComparison.Ordinal);
    }

    public static void NoAllocation(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
