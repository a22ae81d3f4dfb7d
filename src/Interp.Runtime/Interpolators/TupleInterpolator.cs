using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp;

/// <summary>The interpolator of a vector, a direction, a rotation or a tuple of angles: a type that has a distance.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
public abstract class TupleInterpolator<T> : Interpolator<T>
{
    private readonly ITupleAlgorithms<T> tuple;

    private protected TupleInterpolator(AlgorithmSet<T> algorithms)
        : base(algorithms) => tuple = (ITupleAlgorithms<T>)algorithms;

    /// <summary>
    /// Euclidean for vectors and matrices, and for tuples of angles, each taken the short way in its own unit. For directions, the
    /// angle between them; for rotations, the angle in [0, π] that turns one into the other. Both are in radians,
    /// and accurate when tiny.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public double Distance(T a, T b) => tuple.Distance(a, b);

    /// <summary>
    /// Moves from <paramref name="a"/> by at most <paramref name="maxDistance"/>, as <see cref="Distance"/> measures it, and stops at
    /// <paramref name="b"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The distance is negative or NaN.</exception>
    [MethodImpl(Jit.Inline)]
    public T MoveTowards(T a, T b, double maxDistance)
    {
        Require.NotNegative(maxDistance, nameof(maxDistance));
        return tuple.MoveTowards(a, b, maxDistance);
    }

    /// <summary>The class that has the members which make sense for the kind.</summary>
    internal static TupleInterpolator<T> Of<TShape, TKind>(TupleAlgorithms<T, TShape, TKind> algorithms)
        where TShape : struct, IShape<T>
        where TKind : struct, IKind
    {
        if (default(TKind).IgnoresSign)
        {
            return new OfRotation(algorithms);
        }

        return default(TKind).IsUnit ? new OfDirection(algorithms) : new OfTuple(algorithms);
    }

    internal static TupleInterpolator<T> OfShort<TTuple, TKind>(InterpolationMethod[] handWritten)
        where TTuple : struct, IShortTuple<T>
        where TKind : struct, IKind => default(TKind).IsLinear && handWritten.Length == 0
        ? new VectorInterpolator<T, TTuple>(new(handWritten))
        : Of(new ShortTupleAlgorithms<T, TTuple, TKind>(handWritten));

    internal static TupleInterpolator<T> OfMatrix(AlgorithmSet<T> algorithms) => new OfTuple(algorithms);

    private sealed class OfTuple(AlgorithmSet<T> algorithms) : TupleInterpolator<T>(algorithms);

    private sealed class OfDirection(AlgorithmSet<T> algorithms) : UnitInterpolator<T>(algorithms);

    private sealed class OfRotation(AlgorithmSet<T> algorithms) : RotationInterpolator<T>(algorithms);
}
