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

    private readonly Option<bool> live = new("--live") { Description = "Filter as a live system should, with the One Euro filter. It needs times." };

    private readonly Option<double> minCutoff = new("--min-cutoff")
    {
        Description = "For --live: the cutoff at rest, in hertz. Less removes more jitter.",
        DefaultValueFactory = _ => 3,
    };

    private readonly Option<double> beta = new("--beta")
    {
        Description = "For --live: the hertz added for each radian per second. More lags less.",
        DefaultValueFactory = _ => 5,
    };

    private readonly Option<bool> oneWay = new("--one-way") { Description = "Run the low-pass filter forwards only. It lags far more than --live." };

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
        Add(live);
        Add(minCutoff);
        Add(beta);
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

        LowPassFilter<Quat> lowPass = Quat.Interpolator.AdaptiveLowPass(Share(bias), Share(range));
        OneEuroFilter<Quat> oneEuro = OneEuro(arguments);
        if (arguments.GetValue(recording) is { } path)
        {
            new Smoothing(Choose(arguments, lowPass, oneEuro), gap).Run(path, arguments.GetValue(columns), console, output);
        }
        else if (arguments.GetValue(columns) is not null || arguments.GetValue(oneWay) || gap is not null)
        {
            throw new InvalidDataException($"{columns.Name}, {oneWay.Name} and {maxGap.Name} need a recording.");
        }
        else
        {
            Simulation.Run(lowPass, oneEuro, console, output);
        }
    }

    private static bool IsGiven(ParseResult arguments, Option option) => arguments.GetResult(option) is { Implicit: false };

    private OneEuroFilter<Quat> OneEuro(ParseResult arguments)
    {
        double cutoff = arguments.GetValue(minCutoff), slope = arguments.GetValue(beta);
        if (!double.IsFinite(cutoff) || cutoff <= 0)
        {
            throw new InvalidDataException($"{minCutoff.Name} must be more than 0 hertz, and finite.");
        }

        if (!double.IsFinite(slope) || slope < 0)
        {
            throw new InvalidDataException($"{beta.Name} must be 0 or more, and finite.");
        }

        return Quat.Interpolator.OneEuro(cutoff, slope);
    }

    /// <summary>A flag of the filter that is not run is refused, because it would seem to have worked.</summary>
    private Method Choose(ParseResult arguments, LowPassFilter<Quat> lowPass, OneEuroFilter<Quat> oneEuro)
    {
        if (arguments.GetValue(live))
        {
            return arguments.GetValue(oneWay) || IsGiven(arguments, bias) || IsGiven(arguments, range)
                ? throw new InvalidDataException($"{live.Name} takes {minCutoff.Name} and {beta.Name}, not {oneWay.Name}, {bias.Name} or {range.Name}.")
                : Method.Live(oneEuro);
        }

        if (IsGiven(arguments, minCutoff) || IsGiven(arguments, beta))
        {
            throw new InvalidDataException($"{minCutoff.Name} and {beta.Name} need {live.Name}.");
        }

        return arguments.GetValue(oneWay) ? Method.OneWay(lowPass) : Method.ZeroPhase(lowPass);
    }
}
