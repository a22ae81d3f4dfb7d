using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>What a column of times counts in, and the three ways to tell: by its name, by its size, and by its steps.</summary>
/// <param name="Name">For the user to check.</param>
/// <param name="PerSecond">How many make a second.</param>
/// <param name="Spellings">A pattern for the ways that a column's name gives this unit.</param>
internal sealed partial record TimeUnit(string Name, double PerSecond, string Spellings)
{
    private const double SecondsPerYear = 365.2425 * 24 * 3600;

    private static readonly TimeUnit Days = new("days", 1.0 / 86400, "days");
    private static readonly TimeUnit Hours = new("hours", 1.0 / 3600, @"(?<=[(\[])h(?=[)\]])|hours");
    private static readonly TimeUnit Minutes = new("minutes", 1.0 / 60, @"(?<=[(\[])min(?=[)\]])|minutes");
    private static readonly TimeUnit Seconds = new("seconds", 1, "s|secs?|seconds");
    private static readonly TimeUnit Milliseconds = new("milliseconds", 1e3, @"ms|msec|milli\w*");
    private static readonly TimeUnit Microseconds = new("microseconds", 1e6, @"[uµμ]s|usec|micro\w*");
    private static readonly TimeUnit Ticks = new("ticks of 100 ns", 1e7, "100 ?ns");
    private static readonly TimeUnit Nanoseconds = new("nanoseconds", 1e9, @"ns|nsec|nano\w*");

    /// <summary>Ticks come before nanoseconds, because "100 ns" names both.</summary>
    private static readonly TimeUnit[] All = [Milliseconds, Microseconds, Ticks, Nanoseconds, Seconds, Minutes, Hours, Days];

    /// <summary>The clocks that count from the start of a known year: Unix time, .NET's DateTime, Windows' FILETIME and a spreadsheet's dates.</summary>
    private static readonly (TimeUnit Unit, int Year)[] Epochs =
        [(Seconds, 1970), (Milliseconds, 1970), (Microseconds, 1970), (Ticks, 1970), (Nanoseconds, 1970), (Ticks, 1), (Ticks, 1601), (Days, 1900)];

    /// <summary>The unit, and words that say how it was guessed. They are empty if the name states it.</summary>
    public static (TimeUnit Unit, string Evidence) Choose(string columnName, double firstStamp, double medianStep)
    {
        string words = CamelHump().Replace(columnName, " ");
        if (Array.Find(All, unit => unit.IsNamedIn(words)) is { } named)
        {
            return (named, "");
        }

        if (FromEpoch(firstStamp, medianStep) is { } dated)
        {
            return (dated, ", judging by its size");
        }

        // Games and microcontrollers have ticks too, but far fewer between two samples.
        const double FewestTicksInAStep = 1000;
        if (words.Contains("tick", StringComparison.OrdinalIgnoreCase) && medianStep >= FewestTicksInAStep)
        {
            return (Ticks, ", judging by its name and steps");
        }

        return (FromStep(medianStep), ", judging by its steps");
    }

    /// <summary>The unit in which the stamp is a date in this century.</summary>
    private static TimeUnit? FromEpoch(double stamp, double step)
    {
        // A small stamp may also be a finer unit counted since a device was switched on, but then its steps look absurdly long.
        const double BeyondAnyUptime = 1e16, LongestStepInSeconds = 2;
        foreach ((TimeUnit unit, int epoch) in Epochs)
        {
            bool isRecent = epoch + (stamp / unit.PerSecond / SecondsPerYear) is >= 2000 and < 2100;
            bool couldBeUptime = stamp < BeyondAnyUptime && step / unit.PerSecond > LongestStepInSeconds;
            if (isRecent && !couldBeUptime)
            {
                return unit;
            }
        }

        return null;
    }

    /// <summary>The unit in which the step is between 1 ms and 1 s, as nearly every sensor's is.</summary>
    private static TimeUnit FromStep(double step) => Array.Find([Seconds, Milliseconds, Microseconds], unit => step < unit.PerSecond) ?? Nanoseconds;

    private bool IsNamedIn(string words) => Regex.IsMatch(words, $"(?<![a-zµμ])(?:{Spellings})(?![a-z])", RegexOptions.IgnoreCase);

    /// <summary>The place between the words of "timeMs", but not inside "mS".</summary>
    [GeneratedRegex("(?<=[a-z]{2})(?=[A-Z])")]
    private static partial Regex CamelHump();
}
