using OrientationFilter.Recordings;

namespace OrientationFilter;

/// <summary>Tells the user what was assumed about a recording, and what was done to its rows.</summary>
internal sealed class Report(Recording recording, TextWriter console)
{
    private const int LinesToName = 5;

    public void PrintAssumptions()
    {
        string decimalMark = recording.DecimalMark == "," ? "comma" : "point";
        console.WriteLine($"Rows: from {Lines([0])}, separated by {recording.Table.Delimiter.Name}, with a decimal {decimalMark}.");
        foreach (Body body in recording.Bodies)
        {
            string owner = body.Columns.Name == "" ? "" : $" of {body.Columns.Name}";
            console.WriteLine($"Quaternion{owner}: x, y, z, w are columns {body.Columns}, from {recording.Columns.Origin}.");
        }

        console.Write(recording.Clock.Description);
        if (recording.Order.LateRows is [_, ..] late)
        {
            console.Write($" It goes backwards on {Lines(late)}; rows are filtered in time order, and keep their places.");
        }

        if (recording.Order.Restarts is [_, ..] restarts)
        {
            console.Write($" It starts again on {Lines(restarts)}; each part is filtered by itself.");
        }

        console.WriteLine();
        if (recording.Cut.Length > 0)
        {
            console.WriteLine($"Kept {Count(recording.Cut.Length, "cut row")} unchanged: {Lines(recording.Cut)}.");
        }
    }

    public void PrintResult(SmoothedBody result, string method)
    {
        Body recorded = result.Recorded;
        string prefix = recording.Bodies.Length > 1 ? $"{result.Name}: " : "";
        int[] lost = [.. Enumerable.Range(0, recorded.Orientations.Length).Where(row => !recorded.HasSample(row)).Except(recording.Cut)];
        if (lost.Length > 0)
        {
            console.WriteLine($"{prefix}Kept {Count(lost.Length, "lost sample")} unchanged: {Lines(lost)}.");
        }

        if (result.Stretches.AfterHoles is [_, ..] holes)
        {
            console.WriteLine($"{prefix}Found {Count(holes.Count, "hole")}, before {Lines(holes)}; each side is filtered by itself.");
        }

        if (result.Rows.Length > 0)
        {
            double moved = Quat.RmsDegrees(recorded.At(result.Rows), result.Smoothed.At(result.Rows));
            console.WriteLine($"{prefix}Smoothed {Count(result.Rows.Length, "row")}, {method}, which moved them by {moved:F3}° RMS.");
        }
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private string Lines(IReadOnlyList<int> rows)
    {
        string numbers = string.Join(", ", rows.Take(LinesToName).Select(row => recording.Table.Rows[row].Number));
        return rows.Count switch
        {
            1 => $"line {numbers}",
            <= LinesToName => $"lines {numbers}",
            _ => $"lines {numbers} and {rows.Count - LinesToName} more",
        };
    }
}
