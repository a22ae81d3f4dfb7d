using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>Sorts the lines of a file into rows of data and the titles, headers and comments above them.</summary>
internal sealed partial class Table
{
    /// <summary>Enough rows to see which delimiter yields numbers.</summary>
    private const int RowsToProbe = 1000;

    public Table(string text)
    {
        Delimiter = Delimiter.All.MaxBy(delimiter => Line.ReadAll(text, delimiter).Where(line => line.CouldHoldQuaternion).Take(RowsToProbe).Count())!;
        Line[] all = [.. Line.ReadAll(text, Delimiter)];
        Line[] lines = Array.FindAll(all, line => !line.IsBlank);
        Motive = MotiveHeader.Find(lines);
        if (Motive is not null)
        {
            // Its header has lines that would pass for rows, such as ",ID,1,1,1,1".
            lines = Array.FindAll(lines, line => line.Number > Motive.Axes.Number);
        }

        Line[] numeric = Array.FindAll(lines, line => line.CouldHoldQuaternion);
        RejectIfNoRows(lines, numeric);

        // The most common count, so that a bad first row is blamed and not all the others.
        CellCount = numeric.CountBy(line => line.Fields.Length).MaxBy(group => group.Value).Key;
        Width = numeric.Where(line => line.Fields.Length == CellCount).Max(line => line.Width);

        int firstWhole = Array.FindIndex(lines, line => line.CouldHoldQuaternion && line.Fields.Length == CellCount && !IsProse(line));
        firstWhole = firstWhole >= 0 ? firstWhole : Array.IndexOf(lines, numeric[0]);
        Header = lines[..firstWhole].Select(line => Header.Read(line, this)).LastOrDefault(header => header is not null);
        Line first = lines.First(line => line == lines[firstWhole] || IsEarlierRow(line));
        Rows = [.. all.Where(line => line.Number >= first.Number && line.Number <= lines[^1].Number && IsRow(line))];
        if (Array.Find(Rows, row => row.Fields.Length != CellCount && !IsCutShort(row, lines[firstWhole])) is { } ragged)
        {
            throw ragged.Error(
                $"expected {CellCount} columns, as in the other rows, but found {ragged.Fields.Length}. If it is a note, start it with #.");
        }

        EndsInRow = Rows[^1] == all[^1] && !char.IsWhiteSpace(text[^1]);
    }

    public Delimiter Delimiter { get; }

    public int CellCount { get; }

    /// <summary>The number of columns, not counting those at the end that are empty in every row.</summary>
    public int Width { get; }

    public Header? Header { get; }

    public MotiveHeader? Motive { get; }

    /// <summary>Each has <see cref="CellCount"/> cells, or fewer if it is cut short.</summary>
    public Line[] Rows { get; }

    /// <summary>True if nothing follows the last cell of the last row, not even a line end, so that the cell may be incomplete.</summary>
    public bool EndsInRow { get; }

    /// <summary>Export details such as "Rate,120,Frames,900" can have four numbers, but never two together.</summary>
    private static bool IsProse(Line line) => !line.Fields.Zip(line.Fields.Skip(1)).Any(pair => pair.First.LooksNumeric && pair.Second.LooksNumeric);

    private void RejectIfNoRows(Line[] lines, Line[] numeric)
    {
        if (Motive is not null && numeric.Length == 0)
        {
            throw lines.Length == 0 ? NoRows.AfterHeader(Motive.Axes) : NoRows.AllLost();
        }

        if (numeric.Length == 0 || (numeric.All(IsProse) && Header.NamesQuaternion(lines[^1])))
        {
            throw NoRows.Explain(lines);
        }
    }

    private bool IsRow(Line line)
    {
        // ",,," is how a lost sample looks in a file with no other columns.
        if (line.IsBlank)
        {
            return line.Fields.Length == CellCount;
        }

        // A logger that appends to its file writes the header again.
        bool repeatsHeader = Header is not null && line.Text.Span.SequenceEqual(Header.Line.Text.Span);
        return !line.IsComment && !repeatsHeader;
    }

    /// <summary>Tells a lost or broken row above the first whole one, which must be reported, from a title or a row of units.</summary>
    private bool IsEarlierRow(Line line)
    {
        if (line.IsComment || line.Number <= Header?.Line.Number)
        {
            return false;
        }

        bool isMostlyNumbers = 2 * line.Fields.Count(cell => cell.LooksNumeric || cell.SaysMissing) > line.Fields.Count(cell => cell.Length > 0);
        bool isShapedLikeRow = line.Fields.Length == CellCount && NumberOrDate().IsMatch(line.Fields[0].Text);

        // A title may start with a year and have as many words as a row has cells, but its words differ, unlike "err err".
        bool isSentence = Delimiter.Symbol == ' ' && line.Fields.Where(cell => !cell.LooksNumeric).DistinctBy(cell => cell.Text).Count() > 1;
        return isMostlyNumbers || (isShapedLikeRow && !isSentence) || FourNumbers().IsMatch(line.Text.Span);
    }

    /// <summary>Tells the start of a row from a note, and from a row whose cells have run together.</summary>
    private bool IsCutShort(Line line, Line wholeRow)
    {
        string start = line.Fields[0].Text.TrimStart('"');
        bool startsLikeRow = NumberOrDate().IsMatch(start) || start == "-" || wholeRow.Fields[0].Text.StartsWith(start, StringComparison.Ordinal);
        bool hasRunTogether = line.Fields.Any(cell => FourNumbers().IsMatch(cell.Text));
        return line.Fields.Length < CellCount && startsLikeRow && !hasRunTogether;
    }

    [GeneratedRegex(@"^-?\d[-+\d.,:/ ETZe]*$")]
    private static partial Regex NumberOrDate();

    /// <summary>Finds a row whose cells a stray quote or another delimiter has run together.</summary>
    [GeneratedRegex("""(?<![\d.])(-?[\d.]+[,;|\s"]+){3}-?[\d.]""")]
    private static partial Regex FourNumbers();
}
