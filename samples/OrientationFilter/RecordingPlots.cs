using OrientationFilter.Recordings;
using Samples;

namespace OrientationFilter;

/// <summary>Draws and names a plot for each body of a recording that has any samples.</summary>
internal static class RecordingPlots
{
    public static IEnumerable<(string Name, byte[] Content)> Draw(string input, Clock clock, SmoothedBody[] bodies, string method)
    {
        string file = Path.GetFileName(input), stem = Path.GetFileNameWithoutExtension(input);
        if (bodies is [var only])
        {
            return [($"{stem}.plot.svg", Draw(file, clock, only, method))];
        }

        // Numbered, because two bodies may share a name, and a name such as "Skeleton:Hip" is not allowed in a Windows path.
        return bodies.Index()
            .Where(body => body.Item.Rows.Length > 0)
            .Select(body => ($"{stem}.{body.Index + 1}-{SafeName(body.Item.Name)}.plot.svg", Draw($"{file}: {body.Item.Name}", clock, body.Item, method)));
    }

    private static string SafeName(string name) => string.Concat(name.Select(character => char.IsLetterOrDigit(character) ? character : '_'));

    private static byte[] Draw(string title, Clock clock, SmoothedBody body, string method) => EulerFigure.Draw(
        title,
        clock.Label,
        [.. body.Stretches.Rows.Select(rows => rows.Select(row => clock.Times[row]).ToArray())],
        (new Pen("recorded", Pen.Grey), body.Recorded.At(body.Rows)),
        (new Pen($"smoothed, {method}", Pen.Blue), body.Smoothed.At(body.Rows))).ToSvg();
}
