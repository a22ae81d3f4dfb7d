using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>Sorts the lines of a file into rows of data and the titles, headers and comments above them.</summary>
internal sealed partial class Table
{
    /// <summary>Enough lines to get past any preamble and see which delimiter yields numbers.</summary>
    private const int LinesToProbe = 1000;

    public Table(string text)
    {
        Delimiter = Delimiter.All.MaxBy(delimiter => Line.ReadAll(text, delimiter).Take(LinesToProbe).Count(line => line.CouldHoldQuaternion))!;
        Line[] lines = [.. Line.ReadAll(text, Delimiter).Where(line => !line.IsBlank)];
        Line[] numeric = Array.FindAll(lines, line => line.CouldHoldQuaternion);
        if (numeric.Length == 0)
        {
            throw new InvalidDataException("No line has the four numbers of a quaternion, separated by commas, semicolons, tabs, bars or spaces.");
        }

        // The most common count, so that a bad first row is blamed and not all the others.
        CellCount = numeric.CountBy(line => line.Fields.Length).MaxBy(group => group.Value).Key;
        Width = numeric.Where(line => line.Fields.Length == CellCount).Max(line => line.Width);

        int firstWhole = Array.FindIndex(lines, line => line.CouldHoldQuaternion && line.Fields.Length == CellCount && !IsProse(line));
        firstWhole = firstWhole >= 0 ? firstWhole : Array.IndexOf(lines, numeric[0]);
        Header = lines[..firstWhole].Select(line => Header.Read(line, this)).LastOrDefault(header => header is not null);
        Rows = [.. lines
            .Where(line => !line.IsComment && line.Number > (Header?.Line.Number ?? 0))
            .SkipWhile(line => line.Number < lines[firstWhole].Number && !IsDamagedRow(line))];
        if (Array.Find(Rows, row => row.Fields.Length != CellCount) is { } ragged)
        {
            throw ragged.Error(
                $"expected {CellCount} columns, as in the other rows, but found {ragged.Fields.Length}. If it is a note, start it with #.");
        }
    }

    public Delimiter Delimiter { get; }

    public int CellCount { get; }

    /// <summary>The number of columns, not counting those at the end that are empty in every row.</summary>
    public int Width { get; }

    public Header? Header { get; }

    public Line[] Rows { get; }

    /// <summary>Export details such as "Rate,120,Frames,900" can have four numbers, but never two together.</summary>
    private static bool IsProse(Line line) => !line.Fields.Zip(line.Fields.Skip(1)).Any(pair => pair.First.LooksNumeric && pair.Second.LooksNumeric);

    /// <summary>Tells a broken first row, which must be reported, from a title or a row of units, which is kept as it is.</summary>
    private bool IsDamagedRow(Line line)
    {
        bool isMostlyNumbers = 2 * line.Fields.Count(cell => cell.LooksNumeric) > line.Fields.Count(cell => cell.Length > 0);
        bool isShapedLikeRow = line.Fields.Length == CellCount && NumberOrDate().IsMatch(line.Fields[0].Text);

        // A title may start with a year and have as many words as a row has cells, but its words differ, unlike "n/a n/a".
        bool isSentence = Delimiter.Symbol == ' ' && line.Fields.Where(cell => !cell.LooksNumeric).DistinctBy(cell => cell.Text).Count() > 1;
        return isMostlyNumbers || (isShapedLikeRow && !isSentence) || FourNumbers().IsMatch(line.Text.Span);
    }

    [GeneratedRegex(@"^-?\d[-+\d.,:/ ETZe]*$")]
    private static partial Regex NumberOrDate();

    /// <summary>Finds a row whose cells a stray quote or another delimiter has run together.</summary>
    [GeneratedRegex("""(?<![\d.])(-?[\d.]+[,;|\s"]+){3}-?[\d.]""")]
    private static partial Regex FourNumbers();
}
