using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>Finds the rows that a logger did not finish writing.</summary>
internal static partial class CutRows
{
    /// <summary>Returns their indices.</summary>
    public static int[] Find(Table table, Columns columns)
    {
        Line[] rows = table.Rows;
        int[] lackingCells = [.. Enumerable.Range(0, rows.Length).Where(row => rows[row].Fields.Length < table.CellCount)];
        return EndsInsideNumber(table, columns) ? [.. lackingCells, rows.Length - 1] : lackingCells;
    }

    /// <summary>0.99 may be all that is left of 0.996917. Only the other rows can tell: the cell is shorter than in any of them.</summary>
    private static bool EndsInsideNumber(Table table, Columns columns)
    {
        int column = table.CellCount - 1;
        bool isRead = columns.Time == column || columns.Quaternions.Any(quaternion => quaternion.Indices.Contains(column));
        Line last = table.Rows[^1];
        if (!table.EndsInRow || !isRead || last.Fields.Length < table.CellCount)
        {
            return false;
        }

        Field cell = last.Fields[column];
        if (cell.IsQuoted || cell.SaysMissing)
        {
            return false;
        }

        if (UnfinishedNumber().IsMatch(cell.Text))
        {
            return true;
        }

        Field[] others = [.. table.Rows[..^1].Select(row => row.Cell(column)).Where(other => !other.IsMissing)];
        bool isLostSample = last.Width < column;
        return !isLostSample && others.Length > 1 && UnsignedLength(cell) < others.Min(UnsignedLength);
    }

    private static int UnsignedLength(Field cell) => cell.Text.TrimStart('-').Length;

    /// <summary>A number that stops after its sign, or in its exponent, or before its closing quote.</summary>
    [GeneratedRegex("""^([-+]|[-+]?[\d.,]+[eE][-+]?|"[-+\d.,eE]*)$""")]
    private static partial Regex UnfinishedNumber();
}
