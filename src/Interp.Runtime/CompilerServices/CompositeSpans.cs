using System.ComponentModel;
using Interp.Kernels.Loops;

namespace Interp.CompilerServices;

/// <summary>The vectorised span form for a composite whose layout is known. Each method returns false when a plain loop must do the work.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CompositeSpans
{
    /// <summary>Blends pairs at one t. The composite is some words as wide as t, and bit i of each mask is about word i.</summary>
    /// <param name="method">The blend of the directions and rotations.</param>
    /// <param name="a">The starts.</param>
    /// <param name="b">The ends.</param>
    /// <param name="t">The share of the way.</param>
    /// <param name="destination">Receives the results.</param>
    /// <param name="words">The number of words in a value. Those in no mask are lerped.</param>
    /// <param name="stepped">The words that are taken from one end.</param>
    /// <param name="units">The components of directions and rotations.</param>
    /// <param name="unitStarts">The first component of each direction and rotation.</param>
    /// <param name="scalarParts">The w of each rotation.</param>
    public static bool TryBlendWords<T, TScalar>(
        InterpolationMethod method,
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        TScalar t,
        Span<T> destination,
        int words,
        ulong stepped,
        ulong units,
        ulong unitStarts,
        ulong scalarParts)
        where T : struct
        where TScalar : unmanaged =>
        CompositeLoop<TScalar>.TryBlend(method == InterpolationMethod.Slerp, a, b, t, destination, words, new(stepped, units, unitStarts, scalarParts));

    /// <summary>Blends pairs at one t, for code that Interp 0.1.0 generated.</summary>
    public static bool TryBlend<T, TScalar>(
        Interpolator<T> interpolator, InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination)
        where T : struct
        where TScalar : unmanaged
    {
        Blender<T> blender = Interpolators.BlenderOf(interpolator);
        return CompositeLoop<TScalar>.TryBlend(method == InterpolationMethod.Slerp, a, b, t, destination, blender.Length, blender.Words);
    }
}
