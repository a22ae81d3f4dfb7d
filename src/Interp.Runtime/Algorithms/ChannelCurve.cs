using Interp.CompilerServices;

namespace Interp.Algorithms;

/// <summary>How one channel is carried through a curve, given its kind and the method.</summary>
internal readonly struct ChannelCurve
{
    /// <summary>Rows of working memory that a cubic needs.</summary>
    public const int WorkRows = SphericalCubic.WorkRows;

    private readonly InterpolationKind kind;
    private readonly InterpolationMethod method;

    public ChannelCurve(InterpolationKind kind, InterpolationMethod method, bool inComposite)
    {
        this.kind = kind;
        this.method = kind switch
        {
            InterpolationKind.Degrees or InterpolationKind.Radians => InterpolationMethod.Lerp,
            InterpolationKind.Vector when inComposite => InterpolationMethod.Lerp,
            _ when inComposite && method == InterpolationMethod.Lerp => InterpolationMethod.Nlerp,
            _ => method,
        };
    }

    /// <summary>Whether the straight-line result is normalised at the end.</summary>
    public bool Normalizes => method == InterpolationMethod.Nlerp;

    private TupleBlend Step =>
        method != InterpolationMethod.Slerp ? TupleBlend.Lerp : Flat.IsUnit(kind) ? TupleBlend.SlerpDirection : TupleBlend.SlerpVector;

    /// <summary>Done to all the keys first, so that no later step has to flip or wrap. A rotation's <c>Lerp</c> never flips.</summary>
    public void Align(ReadOnlySpan<double> reference, Span<double> value)
    {
        if (kind != InterpolationKind.Rotation || method != InterpolationMethod.Lerp)
        {
            Flat.Align(kind, reference, value);
        }
    }

    /// <summary>Leaves the point in <paramref name="a"/>.</summary>
    public void Linear(Span<double> a, ReadOnlySpan<double> b, double t) => Flat.Blend(Step, a, b, t, a);

    /// <summary>Overwrites the four rows of keys, and leaves the point in the first.</summary>
    public void Cubic(Rows keys, Spacing spacing, double t, Rows work)
    {
        if (Step != TupleBlend.SlerpVector)
        {
            Cubic(Step, keys, spacing, t, work);
            return;
        }

        Rows lengths = new(stackalloc double[4], 1);
        for (int i = 0; i < 4; i++)
        {
            lengths[i][0] = Flat.Length(keys[i]);
        }

        // As for two points, a zero vector has no direction to turn from.
        if (lengths[1][0] == 0 || lengths[2][0] == 0)
        {
            Cubic(TupleBlend.Lerp, keys, spacing, t, work);
            return;
        }

        // Direction and length go separately: inside one pyramid, a length extrapolated below zero would reverse the vector.
        for (int i = 0; i < 4; i++)
        {
            LongTuples.Normalize(lengths[i][0] != 0 ? keys[i] : keys[i == 0 ? 1 : 2], keys[i]);
        }

        Cubic(TupleBlend.SlerpDirection, keys, spacing, t, work);
        Cubic(TupleBlend.Lerp, lengths, spacing, t, default);
        Flat.Scale(keys[0], lengths[0][0]);
    }

    private static void Cubic(TupleBlend step, Rows keys, Spacing spacing, double t, Rows work)
    {
        // A missing neighbour continues the segment itself.
        if (spacing.Before == 0)
        {
            Flat.Blend(step, keys[1], keys[2], -1, keys[0]);
            spacing = spacing with { Before = 1 };
        }

        if (spacing.After == 0)
        {
            Flat.Blend(step, keys[2], keys[1], -1, keys[3]);
            spacing = spacing with { After = 1 };
        }

        if (step == TupleBlend.Lerp)
        {
            Pyramid.Evaluate(step, keys, spacing, t);
        }
        else
        {
            SphericalCubic.Evaluate(keys, spacing, t, work);
        }
    }
}
