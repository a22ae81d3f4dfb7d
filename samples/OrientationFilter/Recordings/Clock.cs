using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>When each row was recorded. Times put the rows in order and show holes, and are written back untouched.</summary>
/// <param name="Times">Seconds since the first row, or NaN for a row with no time. Without a column of times, the rows' numbers.</param>
/// <param name="IsInSeconds">False if rows are counted.</param>
/// <param name="Description">What was assumed, for the user to check.</param>
internal sealed partial record Clock(double[] Times, bool IsInSeconds, string Description)
{
    public string Label => IsInSeconds ? "time since the first row (s)" : "sample number";

    public static Clock Read(Line[] rows, Columns columns, string decimalMark)
    {
        if (columns.Time is not int column)
        {
            return Counting(rows, "no column");
        }

        decimal?[] numbers = ReadNumbers(rows, column, decimalMark);
        if (numbers.Any(stamp => stamp is not null))
        {
            double[] elapsed = Elapsed(numbers, rows, column);
            double first = (double)numbers.First(stamp => stamp is not null)!.Value;
            (TimeUnit unit, string evidence) = TimeUnit.Choose(columns.Names[column], first, Steps.Median(elapsed));
            double[] seconds = Array.ConvertAll(elapsed, time => time / unit.PerSecond);
            return new(seconds, IsInSeconds: true, $"Time: column {column + 1}, in {unit.Name}{evidence}.");
        }

        decimal?[] dates = DateStamps.Read(Array.ConvertAll(rows, row => row.Cell(column).Text));
        if (dates.Any(stamp => stamp is not null))
        {
            return new(Elapsed(dates, rows, column), IsInSeconds: true, $"Time: column {column + 1}, as times of day.");
        }

        return Counting(rows, $"column {column + 1} has no numbers or times of day");
    }

    public static Clock Counting(Line[] rows, string reason) => new(
        [.. Enumerable.Range(1, rows.Length)],
        IsInSeconds: false,
        $"Time: {reason}, so rows are taken as evenly spaced and in order, and the plot counts samples.");

    private static decimal?[] ReadNumbers(Line[] rows, int column, string decimalMark)
    {
        // 1,234 is taken as a fraction, unless a time such as 1,234,567 shows that the column groups its thousands.
        Field[] cells = Array.ConvertAll(rows, row => row.Cell(column));
        bool isGrouped = cells.Any(cell => cell.Number is null && !cell.IsMissing);
        return Array.ConvertAll(cells, cell => isGrouped ? Ungroup(cell, decimalMark) : cell.Number);
    }

    private static decimal? Ungroup(Field cell, string decimalMark)
    {
        string plain = Separator().Replace(cell.Text, separator => separator.Value == decimalMark ? decimalMark : "");
        return new Field(plain, 0, plain.Length, cell.IsQuoted).Number;
    }

    private static double[] Elapsed(decimal?[] stamps, Line[] rows, int column)
    {
        decimal first = stamps.First(stamp => stamp is not null)!.Value;
        double Since(decimal? stamp, Line row)
        {
            if (stamp is null)
            {
                return row.Cell(column).IsMissing ? double.NaN : throw row.NotANumber("the time", column);
            }

            // Halves, so that the difference of any two decimals fits.
            return 2 * (double)((stamp.Value / 2) - (first / 2));
        }

        return [.. stamps.Zip(rows, Since)];
    }

    [GeneratedRegex(@"(?<=\d)[.,'\s](?=\d{3}(?!\d))")]
    private static partial Regex Separator();
}
