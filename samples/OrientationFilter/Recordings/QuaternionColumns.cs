namespace OrientationFilter.Recordings;

/// <summary>Where in a row one quaternion is.</summary>
/// <param name="Indices">The columns of x, y, z and w, counted from 0.</param>
/// <param name="Name">The tracked body's name, if the file gives one.</param>
internal sealed record QuaternionColumns(int[] Indices, string Name = "")
{
    /// <summary>Rounding to two places moves a length by up to 0.01. Twice that means a bad row or the wrong columns.</summary>
    private const double LengthTolerance = 0.02;

    public IEnumerable<Field> Cells(Line row) => Indices.Select(row.Cell);

    /// <summary>Null for a lost sample.</summary>
    /// <exception cref="InvalidDataException">A cell is neither a number nor missing, or the length is not 1.</exception>
    public Quat? Read(Line row)
    {
        double Component(int component)
        {
            Field cell = row.Cell(Indices[component]);
            if (cell.Number is { } number)
            {
                return (double)number;
            }

            return cell.IsMissing ? double.NaN : throw row.NotANumber($"q{Columns.Components[component]}", Indices[component]);
        }

        var q = new Quat(Component(0), Component(1), Component(2), Component(3));
        if (double.IsNaN(q.Length))
        {
            return null;
        }

        return Math.Abs(q.Length - 1) <= LengthTolerance ? q : throw row.Error(
            $"the quaternion in columns {string.Join(", ", Indices.Order().Select(column => column + 1))} has length {q.Length:G4}, not 1. "
            + "If those are the wrong columns, use --columns. If the sample was lost, empty its cells.");
    }

    public override string ToString() => string.Join(", ", Indices.Select(column => column + 1));
}
