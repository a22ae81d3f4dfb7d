using System.Globalization;

namespace OrientationFilter.Recordings;

/// <summary>One cell, without its quotes and padding. It is a slice of the file's text, so that it can be replaced and nothing else moves.</summary>
internal readonly record struct Field(string Source, int Start, int Length, bool IsQuoted)
{
    public string Text => Source.Substring(Start, Length);

    /// <summary>True for NaN, (0.5) and a typographic minus too: such a cell marks a row of data, though not a usable one.</summary>
    public bool LooksNumeric => double.TryParse(WithPoint.Trim('(', ')', '-', '−'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>A decimal holds all 19 digits of a time in nanoseconds, and remembers how many places were written.</summary>
    public decimal? Number => decimal.TryParse(WithPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    /// <summary>A comma is a decimal mark, unless it ends the cell, where it is a delimiter that was not split on.</summary>
    private string WithPoint => Text is [.., not ','] text ? text.Replace(',', '.') : "";
}
