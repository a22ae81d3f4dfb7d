using System.Globalization;
using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>Reads times that are written as on a clock, with or without a date: 2024-05-01T10:00:00.25Z, or 10:00:00,25.</summary>
internal static partial class DateStamps
{
    private static readonly string[] DateFormats =
        ["", "yyyy-M-d ", "yyyy/M/d ", "d.M.yyyy ", "M/d/yyyy ", "d/M/yyyy ", "d-MMM-yyyy ", "d-MMM-yy ", "d MMM yyyy ", "MMM d yyyy "];

    private static readonly string[] TimeFormats = ["H:mm:ss.FFFFFFFK", "H:mm:ss.FFFFFFF K", "h:mm:ss.FFFFFFF tt"];

    /// <summary>Seconds from a fixed moment, or null for each text that is not in the format that fits the most.</summary>
    public static decimal?[] Read(string[] texts)
    {
        string[] plain = Array.ConvertAll(texts, Simplify);

        // 01/02/2024 has two readings. They differ only if the recording passes midnight, and then the wrong one is a month long.
        return DateFormats
            .Select(date => ReadAs(date, plain))
            .OrderBy(stamps => stamps.Count(stamp => stamp is null))
            .ThenBy(stamps => stamps.Max() - stamps.Min())
            .First();
    }

    private static string Simplify(string text) => IsoSeparator().Replace(PlacesBeyondTicks().Replace(text, ""), " ").Replace(", ", " ").Replace(',', '.');

    private static decimal?[] ReadAs(string dateFormat, string[] texts)
    {
        string[] formats = Array.ConvertAll(TimeFormats, time => dateFormat + time);
        return Array.ConvertAll(texts, text => Parse(text, formats));
    }

    private static decimal? Parse(string text, string[] formats)
    {
        const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        bool isTime = DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, Styles, out DateTime time);
        return isTime ? (decimal)time.Ticks / TimeSpan.TicksPerSecond : null;
    }

    [GeneratedRegex(@"(?<=\d)T(?=\d)")]
    private static partial Regex IsoSeparator();

    [GeneratedRegex(@"(?<=[.,]\d{7})\d+")]
    private static partial Regex PlacesBeyondTicks();
}
