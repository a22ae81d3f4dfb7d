namespace Interp.Analyzers.Facts.Ranges;

/// <summary>The numbers from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static readonly Interval All = new(double.NegativeInfinity, double.PositiveInfinity);
    public static readonly Interval Empty = new(double.PositiveInfinity, double.NegativeInfinity);
    public static readonly Interval NonNegative = new(0, double.PositiveInfinity);

    /// <summary>From -1 to 1.</summary>
    public static readonly Interval Unit = new(-1, 1);

    /// <summary>The sine of the double nearest to π is below this, and stands for zero.</summary>
    private const double SineOfPi = 3e-16;

    public bool IsEmpty => !(Low <= High);

    public static Interval Point(double number) => new(number, number);

    public static Interval Within(double magnitude) => new(-magnitude, magnitude);

    public static Interval operator -(Interval value) => new(-value.High, -value.Low);

    public static Interval operator +(Interval left, Interval right) =>
        left.IsEmpty || right.IsEmpty ? Empty : Span(left.Low + right.Low, left.High + right.High);

    public static Interval operator -(Interval left, Interval right) => left + -right;

    public static Interval operator *(Interval left, Interval right) => left.IsEmpty || right.IsEmpty
        ? Empty
        : Span(Times(left.Low, right.Low), Times(left.Low, right.High)).Hull(Span(Times(left.High, right.Low), Times(left.High, right.High)));

    public static Interval operator /(Interval left, Interval right) => right switch
    {
        { IsEmpty: true } => Empty,
        { Low: > 0 } or { High: < 0 } => left * new Interval(1 / right.High, 1 / right.Low),
        { Low: 0, High: > 0 } => left * new Interval(1 / right.High, double.PositiveInfinity),
        _ => All,
    };

    public bool Contains(double number) => Low <= number && number <= High;

    public bool IsWithin(Interval other) => IsEmpty || (other.Low <= Low && High <= other.High);

    public Interval Intersect(Interval other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));

    /// <summary>The smallest interval that holds both.</summary>
    public Interval Hull(Interval other)
    {
        if (IsEmpty)
        {
            return other;
        }

        return other.IsEmpty ? this : new(Math.Min(Low, other.Low), Math.Max(High, other.High));
    }

    public Interval Min(Interval other) => new(Math.Min(Low, other.Low), Math.Min(High, other.High));

    public Interval Max(Interval other) => new(Math.Max(Low, other.Low), Math.Max(High, other.High));

    public Interval Abs() => Intersect(NonNegative).Hull((-this).Intersect(NonNegative));

    public Interval Square() => Abs().Map(number => number * number);

    public Interval Sqrt() => Restrict(NonNegative).Map(Math.Sqrt);

    /// <summary>The part inside a function's domain; the whole domain if there is none, since the result is then NaN.</summary>
    public Interval Restrict(Interval domain) => Intersect(domain) is { IsEmpty: false } part ? part : domain;

    /// <summary>The image under a monotonic function.</summary>
    public Interval Map(Func<double, double> function) => IsEmpty ? Empty : Span(function(Low), function(High));

    /// <summary>The image under <c>x * scale + offset</c>.</summary>
    public Interval Scaled(double scale, double offset) => IsEmpty ? Empty : Span((Low * scale) + offset, (High * scale) + offset);

    public Interval Sin()
    {
        if (IsEmpty)
        {
            return Empty;
        }

        bool isShorterThanPeriod = High - Low < 2 * Math.PI;
        if (!isShorterThanPeriod)
        {
            return Unit;
        }

        Interval ends = Map(angle => Math.Abs(angle) > 1 && Math.Abs(Math.Sin(angle)) < SineOfPi ? 0 : Math.Sin(angle));
        return new(ContainsModuloTurn(-Math.PI / 2) ? -1 : ends.Low, ContainsModuloTurn(Math.PI / 2) ? 1 : ends.High);
    }

    public Interval Cos() => (this + Point(Math.PI / 2)).Sin();

    private static Interval Span(double first, double second) =>
        double.IsNaN(first) || double.IsNaN(second) ? All : new(Math.Min(first, second), Math.Max(first, second));

    /// <summary>An infinite end is a limit that is never reached, so zero times it is zero.</summary>
    private static double Times(double left, double right) => left == 0 || right == 0 ? 0 : left * right;

    private bool ContainsModuloTurn(double angle) => Math.Ceiling((Low - angle) / (2 * Math.PI)) <= Math.Floor((High - angle) / (2 * Math.PI));
}
