using Interp.Algorithms;
using Interp.CompilerServices;

namespace Interp;

/// <summary>The interpolator of a vector, a direction, a rotation or a tuple of angles: a type that has a distance.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
public abstract class TupleInterpolator<T> : Interpolator<T>
{
    private protected TupleInterpolator(Blender<T> blender)
        : base(blender, isComposite: false)
    {
    }

    /// <summary>
    /// Euclidean for vectors, and for tuples of angles, each taken the short way in its own unit. For directions, the
    /// angle between them; for rotations, the angle in [0, π] that turns one into the other. Both are in radians,
    /// and accurate when tiny.
    /// </summary>
    public double Distance(T a, T b)
    {
        using Scratch scratch = new(stackalloc double[Scratch.OnStack], 2 * Blender.Length);
        Rows rows = new(scratch.Span, Blender.Length);
        Blender.Flatten(a, rows[0]);
        Blender.Flatten(b, rows[1]);
        return Flat.Distance(Blender.Layout[0].Kind, rows[0], rows[1]);
    }

    /// <summary>Moves from <paramref name="a"/> by at most <paramref name="maxDistance"/>, as <see cref="Distance"/> measures it, and stops at <paramref name="b"/>.</summary>
    /// <exception cref="ArgumentException">The distance is negative or NaN.</exception>
    public T MoveTowards(T a, T b, double maxDistance)
    {
        Require.NotNegative(maxDistance, nameof(maxDistance));
        double distance = Distance(a, b);
        return distance <= maxDistance ? b : Interpolate(a, b, maxDistance / distance);
    }
}
