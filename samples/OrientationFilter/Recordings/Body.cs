namespace OrientationFilter.Recordings;

/// <summary>One tracked thing, and its orientation in each row. That is null where the sample was lost or the row is cut.</summary>
internal sealed record Body(QuaternionColumns Columns, Quat?[] Orientations)
{
    public bool HasSample(int row) => Orientations[row] is not null;

    public Quat[] At(IEnumerable<int> rows) => [.. rows.Select(row => Orientations[row]!.Value)];

    /// <summary>The total angle turned in visiting these rows.</summary>
    public double PathLength(IEnumerable<int> rows)
    {
        Quat[] path = Array.ConvertAll(At(rows.Where(HasSample)), q => Quat.Normalize(q));
        return path.Zip(path.Skip(1), Quat.Interpolator.Distance).Sum();
    }
}
