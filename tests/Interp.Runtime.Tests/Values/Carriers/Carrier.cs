namespace Interp.Runtime.Tests.Values;

/// <summary>
/// A generated type seen as the one value that it carries among its other members, so that one test serves tuples,
/// composites and foreign types of either precision.
/// </summary>
/// <typeparam name="TValue">The carried value: a number or a rotation.</typeparam>
public abstract class Carrier<TValue>
{
    /// <summary>Whether the value is stored in floats.</summary>
    public bool IsSingle { get; init; }

    /// <summary>The value as this type stores it.</summary>
    public abstract TValue Stored(TValue value);

    /// <summary>One blend by the scalar form, by <c>Interpolate</c>, and at every position of each span form.</summary>
    public abstract TValue[] Blends(InterpolationMethod method, TValue a, TValue b, double t);

    /// <summary>The span form of <c>Lerp</c> that takes one pair and many times.</summary>
    public abstract TValue[] Sweep(TValue a, TValue b, double[] times);

    public abstract TValue Interpolate(TValue a, TValue b, double t);

    public abstract TValue Mix(TValue[] values, double[] weights);

    /// <summary><c>Bilinear</c> along each axis of a cell that does not vary along the other.</summary>
    public abstract TValue[] Cells(TValue a, TValue b, double t);

    /// <summary><c>CatmullRom</c>, <c>Bicubic</c> along each axis and a cubic track, between the middle two of four keys.</summary>
    public abstract TValue[] Cubics(TValue[] keys, double t);

    /// <summary>The scalar and the span form of a track whose keys are at 0, 1, 2 and so on.</summary>
    public abstract TValue[] Track(TValue[] keys, double time, TrackMode mode = TrackMode.Linear);

    public abstract TValue Damp(TValue current, TValue target, double halfLife, double deltaTime);

    /// <summary>What <c>LowPass(gain).Next</c> returns for each sample.</summary>
    public abstract TValue[] Stream(double gain, TValue[] samples);

    public abstract TValue[] Apply(double gain, TValue[] samples);

    /// <summary>Filters in place.</summary>
    public abstract TValue[] ApplyZeroPhase(double gain, TValue[] samples);

    /// <summary>One step of <c>Damp</c> and of each form of a filter, all of which cover the given share of the way.</summary>
    public TValue[] Smoothed(TValue a, TValue b, double share) =>
        [Damp(a, b, halfLife: 1, deltaTime: -Math.Log2(1 - share)), Stream(share, [a, b])[1], Apply(share, [a, b])[1]];

    public double Either(double ifSingle, double ifDouble) => IsSingle ? ifSingle : ifDouble;
}
