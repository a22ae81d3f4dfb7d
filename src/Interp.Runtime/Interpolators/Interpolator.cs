using Interp.Algorithms;
using Interp.CompilerServices;

namespace Interp;

/// <summary>
/// Mixing, curves, tracks and filters for one type. Get it from the type's generated <c>Interpolator</c> property.
/// It holds no state, so it is safe to share between threads.
/// </summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
public abstract class Interpolator<T>
{
    private readonly InterpolationMethod natural;

    private protected Interpolator(Blender<T> blender, bool isComposite)
    {
        Blender = blender;
        IsComposite = isComposite;
        natural = !isComposite && blender.Layout[0].Kind == InterpolationKind.Vector ? InterpolationMethod.Lerp : InterpolationMethod.Slerp;
    }

    internal Blender<T> Blender { get; }

    internal bool IsComposite { get; }

    /// <summary>Blends from <paramref name="a"/> at t = 0 to <paramref name="b"/> at t = 1. t is not clamped.</summary>
    public T Interpolate(T a, T b, double t, InterpolationMethod method = InterpolationMethod.Natural) => Blender.Blend(Resolve(method), a, b, t);

    /// <summary>
    /// Blends any number of values, in a way that does not depend on their order. The weights are scaled to sum to 1.
    /// Rotations and angles are aligned to the heaviest value, which also supplies the stepped members, and
    /// directions and rotations are normalised.
    /// </summary>
    /// <exception cref="ArgumentException">There are no values, the lengths differ, or the weights are not finite or sum to zero.</exception>
    public T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights) => Mixer.Mix(Blender, values, weights);

    /// <summary>Blends across a cell: u runs from <paramref name="p00"/> to <paramref name="p10"/>, v from it to <paramref name="p01"/>.</summary>
    /// <remarks>
    /// The result is continuous across the cell. Where the short ways between the corners add up to a full turn, the edge
    /// from <paramref name="p10"/> to <paramref name="p11"/> therefore goes the long way round.
    /// </remarks>
    public T Bilinear(T p00, T p10, T p01, T p11, double u, double v, InterpolationMethod method = InterpolationMethod.Natural) =>
        Curves(method).Bilinear(p00, p10, p01, p11, u, v);

    /// <summary>The uniform Catmull–Rom cubic from <paramref name="a"/> to <paramref name="b"/>; with slerp, on the sphere.</summary>
    public T CatmullRom(T before, T a, T b, T after, double t, InterpolationMethod method = InterpolationMethod.Natural) =>
        Curves(method).Cubic(before, a, b, after, Spacing.Uniform, t);

    /// <summary>Blends across the middle cell of 16 values given by rows. u runs along a row.</summary>
    /// <exception cref="ArgumentException">The grid does not have 16 values.</exception>
    public T Bicubic(ReadOnlySpan<T> grid, double u, double v, InterpolationMethod method = InterpolationMethod.Natural)
    {
        Require.That(grid.Length == 16, nameof(grid), "must have 16 values, four rows of four", grid.Length);
        return Curves(method).Bicubic(grid, u, v);
    }

    /// <summary>
    /// Moves towards a target, halving the distance every <paramref name="halfLife"/>, along the same path at any
    /// frame rate. Stepped members take the target's values at once.
    /// </summary>
    /// <exception cref="ArgumentException">A time is negative or NaN.</exception>
    public T Damp(T current, T target, double halfLife, double deltaTime)
    {
        Require.NotNegative(halfLife, nameof(halfLife));
        Require.NotNegative(deltaTime, nameof(deltaTime));
        return deltaTime == 0 ? current : Follow(current, target, 1 - Math.Pow(2, -deltaTime / halfLife));
    }

    /// <summary>Copies keyframes into a track that can be sampled at any time.</summary>
    /// <exception cref="ArgumentException">There are no keys, the lengths differ, or the times are not finite or do not increase.</exception>
    public Track<T> Track(
        ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackMode mode = TrackMode.Linear, InterpolationMethod method = InterpolationMethod.Natural) =>
        new(this, times, keys, mode, Resolve(method));

    /// <summary>A filter that moves a fixed share of the way to each new sample: 1 passes samples through, less smooths more.</summary>
    /// <exception cref="ArgumentException">The gain is not in [0, 1].</exception>
    public LowPassFilter<T> LowPass(double gain)
    {
        Require.That(gain is >= 0 and <= 1, nameof(gain), "must be between 0 and 1", gain);
        return new(this, (_, _) => gain);
    }

    internal Curves<T> Curves(InterpolationMethod method) => new(Blender, Resolve(method), IsComposite);

    /// <summary>One step of smoothing. Such steps never reach t = 1, so stepped members would never change unless they jumped.</summary>
    internal T Follow(in T current, in T target, double gain)
    {
        T blended = Blender.Blend(natural, current, target, gain);
        if (!IsComposite || gain is 0 or 1)
        {
            return blended;
        }

        using Scratch scratch = new(stackalloc double[Scratch.OnStack], Blender.Length);
        Blender.Flatten(blended, scratch.Span);
        return Blender.Assemble(scratch.Span, target, target, 1);
    }

    private InterpolationMethod Resolve(InterpolationMethod method)
    {
        Require.That(method is >= InterpolationMethod.Natural and <= InterpolationMethod.Slerp, nameof(method), "must be a named InterpolationMethod", (int)method);
        return method == InterpolationMethod.Natural ? natural : method;
    }
}
