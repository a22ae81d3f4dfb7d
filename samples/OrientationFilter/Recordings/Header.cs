using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>A line above the data that names the columns of a quaternion.</summary>
internal sealed partial record Header(Line Line, string[] Names, bool FitsRows)
{
    /// <summary>Returns null for any other line. A header in a comment need not use the rows' delimiter.</summary>
    public static Header? Read(Line line, Table table)
    {
        string[][] readings = Readings(line);
        if (Array.Find(readings, names => names.Length >= table.Width && names.Skip(table.CellCount).All(name => name == "")) is { } fitting)
        {
            return new(line, fitting, FitsRows: true);
        }

        return readings.Length == 0 || line.IsComment ? null : new(line, readings[0], FitsRows: false);
    }

    public static bool NamesQuaternion(Line line) => !line.StartsWithNumber && Readings(line).Length > 0;

    /// <summary>Each way to split the line that yields the names of a quaternion.</summary>
    private static string[][] Readings(Line line)
    {
        string text = line.WithoutCommentMark();
        return [.. Delimiter.All
            .SelectMany(delimiter => new[] { Split(text, delimiter), Split(Caption().Replace(text, ""), delimiter) })
            .Where(names => Columns.QuaternionsAmong(names).Count > 0)];
    }

    private static string[] Split(string text, Delimiter delimiter)
    {
        string joined = SpaceBeforeUnit().Replace(text, "");
        return Array.ConvertAll(delimiter.Split(joined, 0, joined.Length), field => field.Text);
    }

    /// <summary>Such as "Columns: ".</summary>
    [GeneratedRegex(@"^[\w ]+:\s+")]
    private static partial Regex Caption();

    [GeneratedRegex(@" +(?=[(\[])")]
    private static partial Regex SpaceBeforeUnit();
}
