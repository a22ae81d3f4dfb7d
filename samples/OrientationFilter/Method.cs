using Interp;

namespace OrientationFilter;

/// <summary>A way to filter an unbroken stretch of orientations.</summary>
/// <param name="Name">What the report and the plot call it.</param>
/// <param name="Apply">Takes the times in seconds and the samples, and returns the filtered samples.</param>
/// <param name="NeedsTimes">False for a filter that counts samples.</param>
internal sealed record Method(string Name, Func<double[], Quat[], Quat[]> Apply, bool NeedsTimes = false)
{
    public static Method ZeroPhase(LowPassFilter<Quat> filter) => new("zero-phase", (_, samples) =>
    {
        var filtered = new Quat[samples.Length];
        filter.ApplyZeroPhase(samples, filtered);
        return filtered;
    });

    public static Method OneWay(LowPassFilter<Quat> filter) => new("one-way", (_, samples) =>
    {
        var filtered = new Quat[samples.Length];
        filter.Apply(samples, filtered);
        return filtered;
    });

    /// <summary>Each sample goes in as it would in a live system, which knows none of the later ones.</summary>
    public static Method Live(OneEuroFilter<Quat> filter) => new(
        "live",
        (times, samples) =>
        {
            filter.Reset();
            return [.. samples.Zip(times, filter.Next)];
        },
        NeedsTimes: true);
}
