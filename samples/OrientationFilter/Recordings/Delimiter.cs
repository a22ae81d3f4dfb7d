namespace OrientationFilter.Recordings;

/// <summary>What separates the cells of a line. A space stands for any run of spaces and tabs.</summary>
internal sealed record Delimiter(char Symbol, string Name)
{
    /// <summary>Those that may also be a decimal mark or padding come last, so that they lose a tie.</summary>
    public static readonly Delimiter[] All = [new('\t', "tabs"), new(';', "semicolons"), new('|', "bars"), new(',', "commas"), new(' ', "spaces")];

    public Field[] Split(string text, int start, int length)
    {
        List<Field> fields = [];
        int end = start + length;
        bool inQuotes = false;
        for (int i = start; i <= end; i++)
        {
            if (i == end || (!inQuotes && Separates(text[i])))
            {
                if (Symbol != ' ' || i > start)
                {
                    fields.Add(Trim(text, start, i));
                }

                start = i + 1;
            }
            else if (text[i] == '"')
            {
                // A quote opens only at the start of a cell, or as the second of a doubled pair; 5" is a length.
                inQuotes = !inQuotes && text.AsSpan(start, i - start).TrimStart() is [] or ['"', ..];
            }
        }

        return [.. fields];
    }

    private bool Separates(char character) => character == Symbol || (Symbol == ' ' && character == '\t');

    private static Field Trim(string text, int start, int end)
    {
        ReadOnlySpan<char> cell = text.AsSpan(start..end).TrimStart();
        start = end - cell.Length;
        cell = cell.TrimEnd();
        return cell is ['"', .., '"'] ? new(text, start + 1, cell.Length - 2, IsQuoted: true) : new(text, start, cell.Length, IsQuoted: false);
    }
}
