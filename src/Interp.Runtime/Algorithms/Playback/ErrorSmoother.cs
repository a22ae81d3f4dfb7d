namespace Interp.Algorithms;

/// <summary>
/// Hides a misprediction. When a packet shows that the last frame was drawn in the wrong place, the error is added to the frames that
/// follow, and decays with a half-life.
/// </summary>
internal sealed class ErrorSmoother<T>(AlgorithmSet<T> type, double halfLife)
{
    /// <summary>The share of an error below which it is dropped: 0.02 mm of a metre.</summary>
    private const double NegligibleShare = 2e-5;

    private readonly MemberStates<T> errors = new(type, Offsetting.Rows, initial: double.NaN);
    private T shown = default!;
    private double share;

    /// <summary>Whether the last frame is remembered, and its error is still to be measured.</summary>
    public bool IsPending { get; private set; }

    public bool IsActive => IsPending || share > 0;

    /// <summary>Makes room for the errors of a value now, so that the first late packet allocates nothing.</summary>
    public void Prepare(in T value) => errors.RowsFor(value);

    /// <summary>Remembers the last frame, which was <paramref name="uncorrected"/> plus what is left of earlier errors.</summary>
    public void Remember(in T uncorrected)
    {
        shown = Apply(uncorrected);
        IsPending = halfLife > 0;
    }

    /// <summary>Measures the error of the remembered frame against what it should have been.</summary>
    public void Measure(in T right)
    {
        StateCursor state = errors.RowsFor(right);
        errors.Reset();
        Offsetting.Measure(type, state, right, shown);
        IsPending = false;
        share = 1;
    }

    public void Fade(double elapsed)
    {
        if (share > 0)
        {
            double halfLives = elapsed / halfLife;
            share *= Gain.IsShortTime(halfLives) ? 1 - Gain.OfHalfLives(halfLives) : Math.Pow(2, -halfLives);
            share = share > NegligibleShare ? share : 0;
        }
    }

    public T Apply(in T value) => share > 0 ? Offsetting.Apply(type, errors.RowsFor(value), value, share) : value;

    public void Clear()
    {
        IsPending = false;
        share = 0;
    }
}
