using OrientationFilter.Recordings;
using Samples;

namespace OrientationFilter;

/// <summary>Filters a recording, and writes the result beside plots of it.</summary>
internal sealed record Smoothing(Method Method, double? MaxGap)
{
    public void Run(string input, string? columnNames, TextWriter console, OutputFolder output)
    {
        byte[] original = File.Exists(input) ? File.ReadAllBytes(input) : throw new FileNotFoundException($"'{input}' is not a file.");
        var recording = new Recording(original, columnNames);
        if (MaxGap is not null && !recording.Clock.IsInSeconds)
        {
            throw new InvalidDataException($"--max-gap needs a column of times. {Columns.Advice}");
        }

        if (Method.NeedsTimes && !recording.Clock.IsInSeconds)
        {
            throw new InvalidDataException($"--live needs a column of times; --one-way does not. {Columns.Advice}");
        }

        SmoothedBody[] bodies = Array.ConvertAll(recording.Bodies, body => Smooth(body, recording.Clock, new Stretches(recording, body, MaxGap)));
        string smoothedName = $"{Path.GetFileNameWithoutExtension(input)}.smoothed{Path.GetExtension(input)}";
        (string Name, byte[] Content)[] files =
            [(smoothedName, recording.With(bodies.Select(body => body.Smoothed))), .. RecordingPlots.Draw(input, recording.Clock, bodies, Method.Name)];
        foreach ((string name, byte[] content) in files)
        {
            RefuseToReplace(original, output.PathOf(name), content);
        }

        var report = new Report(recording, console);
        report.PrintAssumptions();
        foreach (SmoothedBody body in bodies)
        {
            report.PrintResult(body, Method.Name);
        }

        foreach ((string name, byte[] content) in files)
        {
            output.Write(name, content);
        }
    }

    private SmoothedBody Smooth(Body body, Clock clock, Stretches stretches)
    {
        var smoothed = new Quat?[body.Orientations.Length];
        Quat previous = default;
        foreach (List<int> rows in stretches.Rows)
        {
            // Rounding in a file leaves quaternions slightly off unit length. Sign jumps need no care: the filter takes the shorter arc.
            Quat[] samples = Array.ConvertAll(body.At(rows), q => Quat.Normalize(q));
            foreach ((int row, Quat q) in rows.Zip(Method.Apply([.. rows.Select(row => clock.Times[row])], samples)))
            {
                // The filter keeps one sign within a stretch, but each stretch starts with the sign that it was recorded with.
                previous = q.WithSignNearest(previous);
                smoothed[row] = previous;
            }
        }

        return new(body, body with { Orientations = smoothed }, stretches);
    }

    /// <summary>Compares contents, because links and case-blind file systems give one file paths that look unrelated.</summary>
    private static void RefuseToReplace(byte[] original, string path, byte[] content)
    {
        if (File.Exists(path) && File.ReadAllBytes(path).SequenceEqual(original) && !content.SequenceEqual(original))
        {
            throw new IOException($"{path} is the input, or a copy of it, and will not be replaced. Choose another --output-dir.");
        }
    }
}
