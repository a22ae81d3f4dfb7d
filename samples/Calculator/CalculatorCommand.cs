using System.CommandLine;
using System.Globalization;
using Samples;

namespace Calculator;

internal sealed class CalculatorCommand : SampleCommand
{
    private readonly Argument<string?> a = new("a") { Description = "The value at t = 0, such as 1,0,0.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Argument<string?> b = new("b") { Description = "The value at t = 1.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<double> t = new("-t") { Description = "How far from a to b. It is not clamped.", DefaultValueFactory = _ => 0.5 };
    private readonly Option<Method> method = new("--method") { Description = "How to blend.", DefaultValueFactory = _ => Method.Slerp };
    private readonly Option<Kind?> kind = new("--kind") { Description = "What a and b are. [default: Rotation for four components, else Vector]" };

    public CalculatorCommand()
        : base("Blends two quaternions, or two vectors of any dimension. Without them, works two examples and draws the methods.")
    {
        Add(a);
        Add(b);
        Add(t);
        Add(method);
        Add(kind);
    }

    protected override void Run(ParseResult arguments, TextWriter console, OutputFolder output)
    {
        void Calculate(double[] from, double[] to)
        {
            Kind chosen = arguments.GetValue(kind) ?? (from.Length == Quat.Dimension ? Kind.Rotation : Kind.Vector);
            new Calculation(chosen, arguments.GetValue(method), from, to, arguments.GetValue(t)).Print(console);
        }

        if (arguments.GetValue(a) is { } first)
        {
            string second = arguments.GetValue(b) ?? throw new InvalidDataException("Give b as well as a, as in: 1,0,0 0,1,0");
            Calculate(ParseVector(first), ParseVector(second));
            return;
        }

        Calculate([0, 0, 0, 1], [0, 0, -1, -1]);
        Calculate([2, 0, 0, 0, 0], [0, 0, 0, 0, 4]);
        output.Write("circle.svg", CircleFigure.Draw().ToSvg());
        output.Write("grids.svg", GridFigure.Draw().ToSvg());
    }

    private static double[] ParseVector(string text)
    {
        string list = text.Trim('(', ')', ' ');
        string[] parts = list.Contains(',') ? list.Split(',') : list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(parts, part =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
                ? value
                : throw new InvalidDataException($"'{part}' in '{text}' is not a finite number. Write a vector as 1,0.5,-2."));
    }
}
