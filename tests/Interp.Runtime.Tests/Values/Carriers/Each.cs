namespace Interp.Runtime.Tests.Values;

/// <summary>Assertions on what several forms or algorithms gave for one input.</summary>
internal static class Each
{
    public static void Is(double expected, double[] results, string what) => IsNear(expected, results, 0, what);

    public static void IsNear(double expected, double[] results, double tolerance, string what)
    {
        int wrong = Array.FindIndex(results, result => !(result.Equals(expected) || Math.Abs(result - expected) <= tolerance));
        if (wrong >= 0)
        {
            Assert.Fail($"{what}, result {wrong}: expected {expected} but got {results[wrong]}");
        }
    }

    public static void IsRotation(QuatD expected, QuatD[] results, double tolerance)
    {
        foreach (QuatD result in results)
        {
            Expect.SameRotation(expected, result, tolerance);
        }
    }
}
