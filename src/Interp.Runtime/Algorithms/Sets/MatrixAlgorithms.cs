using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The algorithms of a matrix. They blend its parts, but <c>Lerp</c> and the distance take it as a vector of its elements.</summary>
internal sealed class MatrixAlgorithms<T, TBlends, TTuple>(MatrixLayout layout, InterpolationMethod natural, InterpolationMethod[] handWritten)
    : ShapedAlgorithms<T, MatrixShape<T, TBlends, TTuple>>(new(layout), TypeTraits.OfMatrix(natural, handWritten)), ITupleAlgorithms<T>
    where TBlends : struct, IBlends<T>
    where TTuple : struct, ILongTuple<T>
{
    /// <summary>
    /// How often <see cref="MoveTowards"/> may shorten its step. A few times are enough, since over one step the path is nearly
    /// straight.
    /// </summary>
    private const int StepCorrections = 4;

    private readonly TupleAlgorithms<T, LongTupleShape<T, TBlends, TTuple, VectorKind>, VectorKind> elements =
        new(default, handWritten, Precisions.OfSize(default(TTuple).NumberSize));

    public override T Cubic(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double t) => method == InterpolationMethod.Lerp
        ? elements.Cubic(method, before, a, b, after, spacing, t)
        : base.Cubic(method, before, a, b, after, spacing, t);

    public override T Monotone(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double share) => method == InterpolationMethod.Lerp
        ? elements.Monotone(method, before, a, b, after, spacing, share)
        : base.Monotone(method, before, a, b, after, spacing, share);

    public override T Bilinear(InterpolationMethod method, in T p00, in T p10, in T p01, in T p11, double u, double v) => method == InterpolationMethod.Lerp
        ? elements.Bilinear(method, p00, p10, p01, p11, u, v)
        : base.Bilinear(method, p00, p10, p01, p11, u, v);

    public override T Bicubic(InterpolationMethod method, ReadOnlySpan<T> grid, double u, double v) =>
        method == InterpolationMethod.Lerp ? elements.Bicubic(method, grid, u, v) : base.Bicubic(method, grid, u, v);

    public double Distance(in T a, in T b) => elements.Distance(a, b);

    /// <summary>The path curves where the matrix turns, so the share of the way that covers the distance is found by trial.</summary>
    public T MoveTowards(in T a, in T b, double maxDistance)
    {
        double distance = Distance(a, b);
        if (distance <= maxDistance)
        {
            return b;
        }

        double t = maxDistance / distance;
        T moved = Interpolate(Traits.Natural, a, b, t);
        for (int i = 0; i < StepCorrections; i++)
        {
            double covered = Distance(a, moved);
            bool isTooFar = covered > maxDistance;
            if (!isTooFar)
            {
                break;
            }

            t *= maxDistance / covered;
            moved = Interpolate(Traits.Natural, a, b, t);
        }

        return moved;
    }
}
