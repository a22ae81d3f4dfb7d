using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp;

/// <summary>
/// Mixing, curves, tracks and filters for one type. Get it from the type's generated <c>Interpolator</c> property.
/// It holds no state, so it is safe to share between threads.
/// </summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
public abstract class Interpolator<T>
{
    private protected Interpolator(AlgorithmSet<T> algorithms) => Algorithms = algorithms;

    internal AlgorithmSet<T> Algorithms { get; }

    /// <summary>The <c>Blender&lt;T&gt;</c> through which code from Interp 0.1.0 sees the type. Null until such code asks for it.</summary>
    internal object? Adapter { get; set; }

    /// <summary>Blends from <paramref name="a"/> at t = 0 to <paramref name="b"/> at t = 1. t is clamped only if the type sets <c>Clamp</c>.</summary>
    [MethodImpl(Jit.Inline)]
    public T Interpolate(T a, T b, double t, InterpolationMethod method = InterpolationMethod.Natural) => Algorithms.Interpolate(Resolve(method), a, b, t);

    /// <summary>
    /// Blends any number of values, in a way that does not depend on their order. The weights are scaled to sum to 1.
    /// Rotations and angles are aligned to the heaviest value, which also supplies the stepped members, and
    /// directions and rotations are normalised.
    /// </summary>
    /// <exception cref="ArgumentException">There are no values, the lengths differ, or the weights are not finite or sum to zero.</exception>
    public T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights) => Algorithms.Mix(values, weights);

    /// <summary>
    /// Like <see cref="Mix"/> with equal weights, but each rotation gets its chordal L2 mean (Markley et al. 2007), which does
    /// not jump when the rotations are widely spread. Its scalar part is not negative.
    /// </summary>
    /// <exception cref="ArgumentException">There are no values.</exception>
    public T Mean(ReadOnlySpan<T> values)
    {
        using Workspace.Scope scope = Workspace.Open();
        Span<double> weights = scope.NewRow(values.Length).Span;
        weights.Fill(1);
        return Algorithms.Mean(values, weights);
    }

    /// <summary>The weighted form of <see cref="Mean(ReadOnlySpan{T})"/>.</summary>
    /// <exception cref="ArgumentException">There are no values, the lengths differ, or the weights are negative, not finite or all zero.</exception>
    public T Mean(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        Require.NoneNegative(weights, nameof(weights));
        return Algorithms.Mean(values, weights);
    }

    /// <summary>Blends across a cell: u runs from <paramref name="p00"/> to <paramref name="p10"/>, v from it to <paramref name="p01"/>.</summary>
    /// <remarks>
    /// The result is continuous across the cell. Where the short ways between the corners add up to a full turn, the edge
    /// from <paramref name="p10"/> to <paramref name="p11"/> therefore goes the long way round.
    /// </remarks>
    public T Bilinear(T p00, T p10, T p01, T p11, double u, double v, InterpolationMethod method = InterpolationMethod.Natural) =>
        Algorithms.Bilinear(ResolveForCurves(method), p00, p10, p01, p11, u, v);

    /// <summary>The uniform Catmull–Rom cubic from <paramref name="a"/> to <paramref name="b"/>; with slerp, on the sphere.</summary>
    [MethodImpl(Jit.Inline)]
    public T CatmullRom(T before, T a, T b, T after, double t, InterpolationMethod method = InterpolationMethod.Natural) =>
        method == InterpolationMethod.Natural ? NaturalCubic(before, a, b, after, t) : Algorithms.Cubic(Resolve(method), before, a, b, after, Spacing.Uniform, t);

    /// <summary>Blends across the middle cell of 16 values given by rows. u runs along a row.</summary>
    /// <exception cref="ArgumentException">The grid does not have 16 values.</exception>
    public T Bicubic(ReadOnlySpan<T> grid, double u, double v, InterpolationMethod method = InterpolationMethod.Natural)
    {
        Require.That(grid.Length == Patches.BicubicKeys, nameof(grid), "must have 16 values, four rows of four", grid.Length);
        return Algorithms.Bicubic(ResolveForCurves(method), grid, u, v);
    }

    /// <summary>
    /// Moves towards a target, halving the distance every <paramref name="halfLife"/>, along the same path at any
    /// frame rate. It always arrives: a step that rounding would swallow is made just long enough to count, so an integer
    /// moves by at least 1. Stepped members take the target's values at once.
    /// </summary>
    /// <exception cref="ArgumentException">A time is negative or NaN.</exception>
    [MethodImpl(Jit.Inline)]
    public T Damp(T current, T target, double halfLife, double deltaTime)
    {
        double halfLives = deltaTime / halfLife;
        if (Ieee754.ToBits(halfLife) > 0 && Gain.IsShortTime(halfLives) && TryDampOneFrame(current, target, Gain.OfHalfLives(halfLives), out T result))
        {
            return result;
        }

        // A call that took the arguments themselves by reference would keep them out of registers on the common path too.
        T from = current, to = target;
        return CheckAndDamp(from, to, halfLife, deltaTime);
    }

    /// <summary>Copies keyframes into a track that can be sampled at any time.</summary>
    /// <exception cref="ArgumentException">There are no keys, the lengths differ, or the times are not finite or do not increase.</exception>
    public Track<T> Track(
        ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackMode mode = TrackMode.Linear, InterpolationMethod method = InterpolationMethod.Natural) =>
        new(Algorithms, times, keys, mode, ResolveForTrack(mode, method));

    /// <summary>
    /// Copies keyframes and their tangents into a track, as glTF's <c>CUBICSPLINE</c> defines it. A tangent holds the change of each number
    /// per second. A rotation or a direction is blended by its components, with the signs that it was given, and then normalised.
    /// </summary>
    /// <param name="times">The time of each key.</param>
    /// <param name="keys">The values to pass through.</param>
    /// <param name="inTangents">The velocity on arriving at each key. The first is not used.</param>
    /// <param name="outTangents">The velocity on leaving each key. The last is not used.</param>
    /// <param name="wrap">What happens outside the keys' times.</param>
    /// <exception cref="ArgumentException">
    /// There are no keys, the lengths differ, the times are not finite or do not increase, or a tangent has other nulls or lengths than its key.
    /// </exception>
    public Track<T> HermiteTrack(
        ReadOnlySpan<double> times, ReadOnlySpan<T> keys, ReadOnlySpan<T> inTangents, ReadOnlySpan<T> outTangents, TrackWrap wrap = TrackWrap.Hold) =>
        new(Algorithms, times, keys, inTangents, outTangents, wrap);

    /// <summary>A value that follows a target as if on a damped spring, so that its velocity never jumps.</summary>
    /// <param name="initial">Where it starts, at rest.</param>
    /// <param name="smoothTime">In seconds, as in Unity's <c>SmoothDamp</c>: the natural frequency is 2 / smoothTime. With 0 it is at the target at once.</param>
    /// <param name="dampingRatio">1 is the quickest that does not overshoot. Less bounces, 0 for ever, and more creeps.</param>
    /// <exception cref="ArgumentException">The time or the ratio is negative or not finite.</exception>
    public Spring<T> Spring(T initial, double smoothTime, double dampingRatio = 1)
    {
        Require.FiniteAndNotNegative(smoothTime, nameof(smoothTime));
        Require.FiniteAndNotNegative(dampingRatio, nameof(dampingRatio));
        return new(Algorithms, initial, smoothTime, dampingRatio);
    }

    /// <summary>The One Euro filter (Casiez et al. 2012) for a live stream: it smooths hard at rest, and lags little in motion.</summary>
    /// <param name="minCutoff">The cutoff at rest, in hertz. Lower it until the jitter is gone.</param>
    /// <param name="beta">The hertz added for each unit of a member's speed, which is rad/s for a rotation. Raise it until the lag is gone.</param>
    /// <param name="derivativeCutoff">The cutoff that smooths the velocity, in hertz.</param>
    /// <exception cref="ArgumentException">An argument is not finite, a cutoff is not positive, or beta is negative.</exception>
    public OneEuroFilter<T> OneEuro(double minCutoff = 1, double beta = 0, double derivativeCutoff = 1)
    {
        Require.FiniteAndPositive(minCutoff, nameof(minCutoff));
        Require.FiniteAndNotNegative(beta, nameof(beta));
        Require.FiniteAndPositive(derivativeCutoff, nameof(derivativeCutoff));
        return new(Algorithms, new(minCutoff, beta, derivativeCutoff));
    }

    /// <summary>A buffer that turns snapshots from a network into smooth motion. It finds its own delay.</summary>
    /// <param name="options">Null for the defaults. They are read once, so one instance can serve many buffers.</param>
    /// <exception cref="ArgumentException">An option is out of its range.</exception>
    public SnapshotBuffer<T> SnapshotBuffer(SnapshotOptions? options = null) => new(Algorithms, options ?? new());

    /// <summary>A filter that moves a fixed share of the way to each new sample: 1 passes samples through, less smooths more.</summary>
    /// <exception cref="ArgumentException">The gain is not in [0, 1].</exception>
    public LowPassFilter<T> LowPass(double gain)
    {
        Require.That(gain is >= 0 and <= 1, nameof(gain), "must be between 0 and 1", gain);
        return new(Algorithms, new(gain, slope: 0));
    }

    internal static Interpolator<T> Of(AlgorithmSet<T> algorithms) => new OfComposite(algorithms);

    internal InterpolationMethod ResolveForTrack(TrackMode mode, InterpolationMethod method) =>
        mode is TrackMode.Cubic or TrackMode.Monotone ? ResolveForCurves(method) : Resolve(method);

    [MethodImpl(Jit.Inline)]
    private protected virtual bool TryDampOneFrame(in T current, in T target, double gain, out T result)
    {
        result = Algorithms.Damp(current, target, gain);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private protected virtual T NaturalCubic(in T before, in T a, in T b, in T after, double t) =>
        Algorithms.Cubic(Algorithms.Traits.NaturalForCurves, before, a, b, after, Spacing.Uniform, t);

    [MethodImpl(Jit.NoInline)]
    private T CheckAndDamp(in T current, in T target, double halfLife, double deltaTime)
    {
        Require.NotNegative(halfLife, nameof(halfLife));
        Require.NotNegative(deltaTime, nameof(deltaTime));
        return Algorithms.DampAtAnyGain(current, target, 1 - Math.Pow(2, -deltaTime / Math.Abs(halfLife)));
    }

    [MethodImpl(Jit.Inline)]
    private InterpolationMethod Resolve(InterpolationMethod method)
    {
        Require.That(method is >= InterpolationMethod.Natural and <= InterpolationMethod.Slerp, nameof(method), "must be a named InterpolationMethod", (int)method);
        return method == InterpolationMethod.Natural ? Algorithms.Traits.Natural : method;
    }

    private InterpolationMethod ResolveForCurves(InterpolationMethod method) =>
        method == InterpolationMethod.Natural ? Algorithms.Traits.NaturalForCurves : Resolve(method);

    private sealed class OfComposite(AlgorithmSet<T> algorithms) : Interpolator<T>(algorithms);
}
