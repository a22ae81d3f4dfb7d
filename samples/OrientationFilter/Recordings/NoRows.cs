namespace OrientationFilter.Recordings;

/// <summary>Says why a file has nothing to smooth.</summary>
internal static class NoRows
{
    public static InvalidDataException AfterHeader(Line header) => new($"The file has a header on line {header.Number}, but no rows below it.");

    public static InvalidDataException AllLost() =>
        new("No row has all four numbers of a quaternion: every sample is lost, with an empty or NaN cell, or is cut short.");

    /// <summary>For a file in which no delimiter finds a row.</summary>
    public static InvalidDataException Explain(Line[] lines)
    {
        if (lines.All(line => line.Text.Span.Trim(" \t,;|\"").IsEmpty))
        {
            return new("The file is empty.");
        }

        Line? header = lines.LastOrDefault(Header.NamesQuaternion);
        Line[] rest = Array.FindAll(lines, line => !line.IsComment && line.Number > (header?.Number ?? 0));
        if (rest.Any(line => line.StartsWithNumber))
        {
            string hint = header is null ? "" : " Either the samples are all lost, or something else separates them.";
            return new($"No line has the four numbers of a quaternion, separated by commas, semicolons, tabs, bars or spaces.{hint}");
        }

        return header is null ? new("The file has only a header, comments or other text, and no rows of numbers.") : AfterHeader(header);
    }
}
