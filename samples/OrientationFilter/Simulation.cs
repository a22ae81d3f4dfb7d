using Interp;
using OxyPlot;
using Samples;

namespace OrientationFilter;

/// <summary>Makes a one-second turn, adds noise to it, and measures how much of the noise a filter removes.</summary>
internal static class Simulation
{
    private const int Steps = 100;
    private const int Seed = 1;

    /// <summary>The bound, in radians, on each component of the noise's rotation vector.</summary>
    private const double NoiseLimit = 0.05;

    private static readonly RotationInterpolator<Quat> Rotations = Quat.Interpolator;
    private static readonly double[] Times = [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps)];

    public static void Run(LowPassFilter<Quat> lowPass, OneEuroFilter<Quat> oneEuro, TextWriter console, OutputFolder output)
    {
        Quat start = FromDegrees(-80, 10, 0), end = FromDegrees(80, 70, 70);
        Quat[] truth = new Quat[Times.Length], nlerp = new Quat[Times.Length];
        Quat.Slerp(start, end, Times, truth);
        Quat.Nlerp(start, end, Times, nlerp);

        Quat[] noisy = AddNoise(truth), live = Method.Live(oneEuro).Apply(Times, noisy);
        Quat[] oneWay = Method.OneWay(lowPass).Apply(Times, noisy), zeroPhase = Method.ZeroPhase(lowPass).Apply(Times, noisy);

        DataPoint[] slerpSpeed = Speeds(truth), nlerpSpeed = Speeds(nlerp);
        console.WriteLine("Angular speed in degrees per second");
        console.WriteLine($"  slerp: {slerpSpeed.Min(point => point.Y):F3} to {slerpSpeed.Max(point => point.Y):F3}");
        console.WriteLine($"  nlerp: {nlerpSpeed.Min(point => point.Y):F3} to {nlerpSpeed.Max(point => point.Y):F3}");
        console.WriteLine("RMS error in degrees");
        console.WriteLine($"  noisy: {Quat.RmsDegrees(noisy, truth):F3}");
        console.WriteLine($"  one-way: {Quat.RmsDegrees(oneWay, truth):F3} (smoother, but it lags)");
        console.WriteLine($"  live: {Quat.RmsDegrees(live, truth):F3}");
        console.WriteLine($"  zero-phase: {Quat.RmsDegrees(zeroPhase, truth):F3}");

        (Pen, Quat[]) Curve(string name, OxyColor color, Quat[] orientations) =>
            (new Pen($"{name} ({Quat.RmsDegrees(orientations, truth):F1}° RMS)", color), orientations);

        Figure angles = EulerFigure.Draw(
            "AdaptiveLowPass and OneEuro (live) on a noisy turn",
            "time (s)",
            [Times],
            Curve("noisy", Pen.Grey, noisy),
            Curve("one-way", Pen.Orange, oneWay),
            Curve("live", Pen.Green, live),
            Curve("zero-phase", Pen.Blue, zeroPhase),
            (new Pen("truth", OxyColors.Black) { Line = LineStyle.Dash, Thickness = 1 }, truth));
        output.Write("angular-velocity.svg", SpeedFigure(slerpSpeed, nlerpSpeed).ToSvg());
        output.Write("filter.svg", angles.ToSvg());
    }

    private static Quat FromDegrees(double yaw, double pitch, double roll) =>
        Rotations.FromEulerZyx(double.DegreesToRadians(yaw), double.DegreesToRadians(pitch), double.DegreesToRadians(roll));

    private static Quat[] AddNoise(Quat[] orientations)
    {
        var random = new Random(Seed);
        double Noise() => NoiseLimit * ((2 * random.NextDouble()) - 1);
        return Array.ConvertAll(orientations, q => q * Rotations.FromRotationVector(Noise(), Noise(), Noise()));
    }

    /// <summary>Degrees per second, at the middle of each step.</summary>
    private static DataPoint[] Speeds(Quat[] path)
    {
        var speeds = new DataPoint[Steps];
        for (int i = 0; i < Steps; i++)
        {
            (double x, double y, double z) = Rotations.AngularVelocity(path[i], path[i + 1], Times[i + 1] - Times[i]);
            speeds[i] = new((Times[i] + Times[i + 1]) / 2, double.RadiansToDegrees(Math.Sqrt((x * x) + (y * y) + (z * z))));
        }

        return speeds;
    }

    private static Figure SpeedFigure(DataPoint[] slerpSpeed, DataPoint[] nlerpSpeed)
    {
        Pen slerp = new("slerp", Pen.Blue), nlerp = new("nlerp", Pen.Orange);
        var figure = new Figure("Slerp turns at a constant rate; nlerp does not", [slerp, nlerp], new OxySize(560, 260));
        figure.Add(
            "from ZYX angles (-80°, 10°, 0°) to (80°, 70°, 70°)",
            Figure.Axis("time (s)", 0, 1),
            Figure.Axis("angular speed (°/s)"),
            slerp.Draw(slerpSpeed),
            nlerp.Draw(nlerpSpeed));
        return figure;
    }
}
