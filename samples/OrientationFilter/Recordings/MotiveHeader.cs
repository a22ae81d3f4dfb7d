namespace OrientationFilter.Recordings;

/// <summary>
/// The header of an OptiTrack Motive export. It describes each column on several lines, and may have many rigid bodies or bones:
/// <code>
/// ,Name,wand,wand,wand,wand,wand,wand,wand
/// ,ID,1,1,1,1,1,1,1
/// ,,Rotation,Rotation,Rotation,Rotation,Position,Position,Position
/// Frame,Time (Seconds),X,Y,Z,W,X,Y,Z
/// </code>
/// </summary>
internal sealed record MotiveHeader(Line? BodyNames, Line Quantities, Line Axes)
{
    /// <summary>Motive writes up to eight lines. The rest is room for a title or notes.</summary>
    private const int LinesToSearch = 30;

    public string[] Names => Array.ConvertAll(Axes.Fields, cell => cell.Text);

    /// <summary>Returns null for any other file. The lines must not include blank ones.</summary>
    public static MotiveHeader? Find(Line[] lines)
    {
        for (int i = 1; i < Math.Min(lines.Length, LinesToSearch); i++)
        {
            bool isAxes = Has(lines[i], "X") && (Has(lines[i], "Frame") || Has(lines[i], "Time (Seconds)"));
            bool isBelowQuantities = Has(lines[i - 1], "Rotation") || Has(lines[i - 1], "Position");
            if (isAxes && isBelowQuantities)
            {
                Line? names = Array.Find(lines[..i], line => Has(line, "Name"));
                return new(names, lines[i - 1], lines[i]);
            }
        }

        return null;
    }

    /// <exception cref="InvalidDataException">The export has Euler angles, or markers alone.</exception>
    public QuaternionColumns[] Quaternions()
    {
        int[] rotations = [.. Enumerable.Range(0, Axes.Fields.Length).Where(column => Says(Quantities, column, "Rotation"))];
        if (rotations.Length == 0)
        {
            throw Quantities.Error("this Motive export has positions but no rotations. Export it again with rigid bodies or bones.");
        }

        return [.. rotations.Chunk(Columns.Components.Length).Select(Quaternion)];
    }

    private static bool Has(Line line, string word) => line.Fields.Any(cell => Says(cell, word));

    private static bool Says(Line line, int column, string word) => Says(line.Cell(column), word);

    private static bool Says(Field cell, string word) => cell.Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private QuaternionColumns Quaternion(int[] columns)
    {
        int[] indices = [.. Columns.Components.SelectMany(axis => columns.Where(column => Says(Axes, column, $"{axis}")).Take(1))];
        if (indices.Length < Columns.Components.Length)
        {
            throw Axes.Error("the rotations in this Motive export have no W, so they are Euler angles. Export it again with Rotation Type set to Quaternion.");
        }

        return new(indices, BodyNames?.Cell(columns[0]).Text ?? "");
    }
}
