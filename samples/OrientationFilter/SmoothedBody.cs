using OrientationFilter.Recordings;

namespace OrientationFilter;

/// <summary>One body before and after filtering, and the stretches that it was filtered in.</summary>
internal sealed record SmoothedBody(Body Recorded, Body Smoothed, Stretches Stretches)
{
    /// <summary>The rows that were filtered, in the order that they were.</summary>
    public int[] Rows { get; } = [.. Stretches.Rows.SelectMany(rows => rows)];

    public string Name => Recorded.Columns.Name == "" ? $"column {Recorded.Columns.Indices[0] + 1}" : Recorded.Columns.Name;
}
