using System.CommandLine;
using Interp;
using Samples;

namespace OrientationFilter;

internal sealed class FilterCommand : SampleCommand
{
    private readonly Argument<string?> recording = new("recording")
    {
        Description = "A text table with a quaternion in each row.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> columns = new("--columns")
    {
        Description = "Names for the columns, from the first, as in t[ms],_,qw,qx,qy,qz.",
        HelpName = "names",
    };

    private readonly Option<bool> oneWay = new("--one-way") { Description = "Filter forwards only, as a live system must. The result lags." };

    private readonly Option<double?> maxGap = new("--max-gap")
    {
        Description = "The longest gap between samples to filter across. By default it follows from the recording's rate.",
        HelpName = "seconds",
    };

    private readonly Option<double> bias = new("--bias")
    {
        Description = "The middle gain, from 0 to 1. Less smooths more.",
        DefaultValueFactory = _ => 0.4,
    };

    private readonly Option<double> range = new("--range")
    {
        Description = "How much the gain grows with the size of a move, from 0 to 1.",
        DefaultValueFactory = _ => 0.4,
    };

    public FilterCommand()
        : base("Smooths a recording of orientations into a new file, and plots it. Without one, filters a simulated noisy turn.")
    {
        Add(recording);
        Add(columns);
        Add(oneWay);
        Add(maxGap);
        Add(bias);
        Add(range);
    }

    protected override void Run(ParseResult arguments, TextWriter console, OutputFolder output)
    {
        double Share(Option<double> option) => arguments.GetValue(option) is >= 0 and <= 1 and var value
            ? value
            : throw new InvalidDataException($"{option.Name} must be between 0 and 1.");

        double? gap = arguments.GetValue(maxGap);
        if (gap is not (null or > 0))
        {
            throw new InvalidDataException($"{maxGap.Name} must be more than 0 seconds.");
        }

        LowPassFilter<Quat> filter = Quat.Interpolator.AdaptiveLowPass(Share(bias), Share(range));
        if (arguments.GetValue(recording) is { } path)
        {
            new Smoothing(filter, arguments.GetValue(oneWay), gap).Run(path, arguments.GetValue(columns), console, output);
        }
        else if (arguments.GetValue(columns) is not null || arguments.GetValue(oneWay) || gap is not null)
        {
            throw new InvalidDataException($"{columns.Name}, {oneWay.Name} and {maxGap.Name} need a recording.");
        }
        else
        {
            Simulation.Run(filter, console, output);
        }
    }
}
