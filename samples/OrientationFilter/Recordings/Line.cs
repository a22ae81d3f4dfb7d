using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>A line of the file, numbered from 1 as an editor shows it.</summary>
internal sealed partial record Line(int Number, ReadOnlyMemory<char> Text, Field[] Fields)
{
    /// <summary>The number of cells, not counting empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Fields, cell => cell.Length > 0) + 1;

    public bool IsBlank => Width == 0;

    public bool IsComment => CommentMark().IsMatch(Text.Span);

    public bool StartsWithNumber => Text.Span.TrimStart(" \t\"-") is [>= '0' and <= '9', ..];

    public bool CouldHoldQuaternion => !IsComment && Fields.Where(cell => cell.LooksNumeric).Skip(Columns.Components.Length - 1).Any();

    /// <summary>Splits at CRLF, LF or CR, mixed or not.</summary>
    public static IEnumerable<Line> ReadAll(string text, Delimiter delimiter)
    {
        for (int start = 0, number = 1; start < text.Length; number++)
        {
            int length = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var found ? found : text.Length - start;
            yield return new(number, text.AsMemory(start, length), delimiter.Split(text, start, length));
            start += length + (text.AsSpan(start + length).StartsWith("\r\n") ? 2 : 1);
        }
    }

    /// <summary>An empty cell beyond the end of the line.</summary>
    public Field Cell(int column) => column < Fields.Length ? Fields[column] : new("", 0, 0, IsQuoted: false);

    public string WithoutCommentMark() => CommentMark().Replace(Text.ToString(), "$1");

    public InvalidDataException Error(string problem) => new($"Line {Number}: {problem}");

    public InvalidDataException NotANumber(string name, int column) =>
        Error($"{name} in column {column + 1} is '{Fields[column].Text}', not a finite number.");

    /// <summary>A spreadsheet may have quoted the comment. Its error values, such as #N/A and #REF!, are cells.</summary>
    [GeneratedRegex("""^\s*("?)(?:#(?!N/A|[A-Z/0]+[!?])|%|//)+\s*""")]
    private static partial Regex CommentMark();
}
