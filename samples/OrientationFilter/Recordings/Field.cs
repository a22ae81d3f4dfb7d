using System.Globalization;
using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>One cell, without its quotes and padding. It is a slice of the file's text, so that it can be replaced and nothing else moves.</summary>
internal readonly partial record struct Field(string Source, int Start, int Length, bool IsQuoted)
{
    public string Text => Source.Substring(Start, Length);

    public bool IsMissing => Length == 0 || SaysMissing;

    public bool SaysMissing => MissingValue().IsMatch(Source.AsSpan(Start, Length));

    /// <summary>True for NaN, (0.5) and a typographic minus too: such a cell marks a row of data, though not a usable one.</summary>
    public bool LooksNumeric => double.TryParse(WithPoint.Trim('(', ')', '-', '−'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>A decimal holds all 19 digits of a time in nanoseconds, and remembers how many places were written.</summary>
    public decimal? Number => decimal.TryParse(WithPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    /// <summary>A comma is a decimal mark, unless it ends the cell, where it is a delimiter that was not split on.</summary>
    private string WithPoint => Text is [.., not ','] text ? text.Replace(',', '.') : "";

    /// <summary>NaN as C libraries print it, and the words for a missing value in R, spreadsheets, databases and Python.</summary>
    [GeneratedRegex(@"^([-+]?(nan(\(\w*\))?|1[.,]#(qnan|ind)0*)|#?n/?a|null|none)$", RegexOptions.IgnoreCase)]
    private static partial Regex MissingValue();
}
