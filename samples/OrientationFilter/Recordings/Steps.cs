namespace OrientationFilter.Recordings;

/// <summary>Measures the steps between times, which may be in any order. Repeated and missing times make no step; with no steps, the result is 0.</summary>
internal static class Steps
{
    public static double Median(IEnumerable<double> times) => Quantile([times], 0.5);

    /// <summary>The step that this share of the steps does not exceed. No step is taken from one sequence to the next.</summary>
    public static double Quantile(IEnumerable<IEnumerable<double>> sequences, double share)
    {
        double[] sorted = [.. sequences.SelectMany(Between).Order()];
        return sorted.Length == 0 ? 0 : sorted[(int)(share * (sorted.Length - 1))];
    }

    private static IEnumerable<double> Between(IEnumerable<double> times)
    {
        double[] sorted = [.. times.Where(double.IsFinite).Order()];
        return sorted.Zip(sorted.Skip(1), (before, after) => after - before).Where(step => step > 0);
    }
}
