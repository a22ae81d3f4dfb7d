using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>When each row was recorded. Only the plot uses this: the filter counts samples, and times are written back untouched.</summary>
internal sealed partial record Clock(string Label, double[] Times, string Description)
{
    /// <summary>Each is a thousandth of the one before.</summary>
    private static readonly string[] Units = ["seconds", "milliseconds", "microseconds", "nanoseconds"];

    public static Clock Read(Line[] rows, Columns columns, string decimalMark)
    {
        if (columns.Time is not int column || ReadStamps(rows, column, decimalMark) is not { } stamps)
        {
            return new("sample number", [.. Enumerable.Range(1, rows.Length)], "Time: no column of numbers, so the plot counts samples.");
        }

        // Halves, so that the difference of any two decimals fits.
        double[] elapsed = Array.ConvertAll(stamps, stamp => 2 * (double)((stamp / 2) - (stamps[0] / 2)));
        double[] steps = [.. elapsed.Zip(elapsed.Skip(1), (before, after) => after - before)];

        int? named = NamedUnit(columns.Names[column]);
        int unit = named ?? GuessUnit(steps);
        string description = $"Time: column {column + 1}, in {Units[unit]}{(named is null ? ", judging by its steps" : "")}.";
        if (Array.FindIndex(steps, step => step < 0) is >= 0 and var back)
        {
            description += $" It goes backwards on line {rows[back + 1].Number}; rows are filtered in the file's order.";
        }

        return new("time since the first row (s)", Array.ConvertAll(elapsed, time => time / Math.Pow(1000, unit)), description);
    }

    /// <summary>Null if no row's time is a number, as with dates.</summary>
    private static decimal[]? ReadStamps(Line[] rows, int column, string decimalMark)
    {
        // 1,234 is taken as a fraction, unless a time such as 1,234,567 shows that the column groups its thousands.
        bool isGrouped = rows.Any(row => row.Fields[column].Number is null);
        decimal?[] stamps = Array.ConvertAll(rows, row => isGrouped ? Ungroup(row.Fields[column], decimalMark) : row.Fields[column].Number);
        return stamps.All(stamp => stamp is null) ? null : [.. stamps.Zip(rows, (stamp, row) => stamp ?? throw row.NotANumber("the time", column))];
    }

    private static decimal? Ungroup(Field cell, string decimalMark)
    {
        string plain = Separator().Replace(cell.Text, separator => separator.Value == decimalMark ? decimalMark : "");
        return new Field(plain, 0, plain.Length, cell.IsQuoted).Number;
    }

    private static int? NamedUnit(string name) =>
        UnitInName().Match(name) is { Success: true } match ? Enumerable.Range(0, Units.Length).First(unit => match.Groups[unit + 1].Success) : null;

    /// <summary>The unit in which the median step is between 1 ms and 1 s, as nearly every sensor's is.</summary>
    private static int GuessUnit(double[] steps)
    {
        double[] sorted = [.. steps.Select(Math.Abs).Where(step => step > 0).Order()];
        double median = sorted.ElementAtOrDefault(sorted.Length / 2);
        return Enumerable.Range(0, Units.Length).FirstOrDefault(unit => median < Math.Pow(1000, unit), Units.Length - 1);
    }

    [GeneratedRegex(@"(?<=\d)[.,'\s](?=\d{3}(?!\d))")]
    private static partial Regex Separator();

    /// <summary>One group for each of <see cref="Units"/>.</summary>
    [GeneratedRegex(
        @"(?<![a-zµμ])(?:(s|secs?|seconds)|(ms|msec|milli\w*)|([uµμ]s|usec|micro\w*)|(ns|nsec|nano\w*))(?![a-z])",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnitInName();
}
