using Interp;
using OrientationFilter.Recordings;
using Samples;

namespace OrientationFilter;

/// <summary>Filters a recording, and writes the result beside a plot of it.</summary>
internal sealed record Smoothing(LowPassFilter<Quat> Filter, bool OneWay)
{
    public void Run(string input, string? columnNames, TextWriter console, OutputFolder output)
    {
        byte[] original = File.Exists(input) ? File.ReadAllBytes(input) : throw new FileNotFoundException($"'{input}' is not a file.");
        var recording = new Recording(original, columnNames);
        Quat[] recorded = recording.Orientations, smoothed = Smooth(recorded);
        string method = OneWay ? "one-way" : "zero-phase";

        Figure figure = EulerFigure.Draw(
            Path.GetFileName(input),
            recording.Clock.Label,
            recording.Clock.Times,
            (new Pen("recorded", Pen.Grey), recorded),
            (new Pen($"smoothed, {method}", Pen.Blue), smoothed));

        string stem = Path.GetFileNameWithoutExtension(input), extension = Path.GetExtension(input);
        (string Name, byte[] Content)[] files = [($"{stem}.smoothed{extension}", recording.With(smoothed)), ($"{stem}.plot.svg", figure.ToSvg())];
        foreach ((string name, byte[] content) in files)
        {
            RefuseToReplace(original, output.PathOf(name), content);
        }

        foreach (string assumption in recording.Assumptions)
        {
            console.WriteLine(assumption);
        }

        console.WriteLine($"Smoothed {recorded.Length} rows, {method}, which moved them by {Quat.RmsDegrees(recorded, smoothed):F3}° RMS.");
        foreach ((string name, byte[] content) in files)
        {
            output.Write(name, content);
        }
    }

    private Quat[] Smooth(Quat[] recorded)
    {
        // Rounding in a file leaves quaternions slightly off unit length. Sign jumps need no care: the filter takes the shorter arc.
        Quat[] samples = Array.ConvertAll(recorded, q => Quat.Normalize(q));
        if (OneWay)
        {
            Filter.Apply(samples, samples);
        }
        else
        {
            Filter.ApplyZeroPhase(samples, samples);
        }

        return samples;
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
