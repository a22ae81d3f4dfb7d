namespace Interp.Benchmarks;

/// <summary>Checks that Interp and its peer compute the same thing, since their times could not be compared otherwise.</summary>
internal static class Agreement
{
    /// <summary>Far above float rounding on values of unit size, and far below the effect of a wrong formula.</summary>
    private const double Rounding = 1e-5;

    /// <summary>Runs two loops that write to the same array, and throws if any of their results differ.</summary>
    public static void Require<T>(Action peer, Action interp, T[] results, Func<T, T, double> difference, double tolerance = Rounding) =>
        Require(ResultsOf(peer, results), ResultsOf(interp, results), difference, tolerance);

    public static void Require<TPeer, T>(TPeer[] peer, T[] interp, Func<TPeer, T, double> difference, double tolerance = Rounding)
    {
        for (int i = 0; i < peer.Length; i++)
        {
            double error = difference(peer[i], interp[i]);
            if (double.IsNaN(error) || error > tolerance)
            {
                throw new InvalidOperationException($"Interp and its peer differ by {error:G3} in result {i}. The tolerance is {tolerance}.");
            }
        }
    }

    /// <summary>A copy of what a loop writes. The array is cleared first, so that one loop cannot pass on another's results.</summary>
    public static T[] ResultsOf<T>(Action loop, T[] results)
    {
        Array.Clear(results, 0, results.Length);
        loop();
        return (T[])results.Clone();
    }
}
