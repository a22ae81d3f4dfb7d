using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Reads one member from each of several values. A struct cannot hold a span, so it is passed in.</summary>
internal interface IPointReader<TValue, TPoint>
{
    TPoint Read(ReadOnlySpan<TValue> values, int index);
}

/// <summary>The weighted blend of one member of any number of values. Each is first aligned to the heaviest.</summary>
internal static class Mixer<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    [MethodImpl(Jit.Inline)]
    public static TPoint Mix<TValue, TReader>(ReadOnlySpan<TValue> values, TReader reader, ReadOnlySpan<double> weights, MixWeights shares, TPoint heaviest)
        where TReader : struct, IPointReader<TValue, TPoint> =>
        default(TKind).IsUnit ? NormalizedSum(values, reader, weights, shares, heaviest) : MeanDifference(values, reader, weights, shares, heaviest);

    [MethodImpl(Jit.Inline)]
    private static TPoint NormalizedSum<TValue, TReader>(
        ReadOnlySpan<TValue> values, TReader reader, ReadOnlySpan<double> weights, MixWeights shares, TPoint heaviest)
        where TReader : struct, IPointReader<TValue, TPoint>
    {
        TKind kind = default;
        heaviest = kind.ZeroToIdentity(heaviest);
        TPoint sum = heaviest.Scale(0);
        for (int i = 0; i < weights.Length; i++)
        {
            sum = sum.Recycle(kind.Align(heaviest, reader.Read(values, i)).ScaleAdd(weights.At(i) * shares.Scale, sum));
        }

        double square = sum.Dot(sum);
        return Points.IsWellScaled(square) ? sum.Divide(Math.Sqrt(square)) : NormalizeExtreme(sum, heaviest);
    }

    /// <summary>Adds up the differences from the heaviest, so that a member on which all values agree comes out exactly.</summary>
    [MethodImpl(Jit.Inline)]
    private static TPoint MeanDifference<TValue, TReader>(
        ReadOnlySpan<TValue> values, TReader reader, ReadOnlySpan<double> weights, MixWeights shares, TPoint heaviest)
        where TReader : struct, IPointReader<TValue, TPoint>
    {
        TKind kind = default;
        TPoint origin = heaviest.Scale(1);
        for (int i = 0; !kind.IsLinear && i < weights.Length; i++)
        {
            // A value of zero weight must not change the origin.
            origin = weights.At(i) == 0 ? origin : origin.Recycle(kind.CommonOrigin(origin, reader.Read(values, i)));
        }

        TPoint sum = heaviest.Scale(0);
        for (int i = 0; i < weights.Length; i++)
        {
            sum = sum.Recycle(kind.Difference(origin, kind.Align(heaviest, reader.Read(values, i))).ScaleAdd(weights.At(i) * shares.Scale, sum));
        }

        TPoint result = kind.Advance(origin, sum.Divide(shares.Total));
        return result.IsFinite ? result : RepairExtremes(result, values, reader, weights, shares, heaviest);
    }

    /// <summary>Directions that cancel get the answer that nlerp gives between opposites.</summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint NormalizeExtreme(TPoint sum, TPoint heaviest) =>
        sum.IsZero ? heaviest.Blend(Formula.Nlerp, heaviest.Scale(-1), 0.5, Precision.Double) : sum.Normalize();

    /// <summary>
    /// Mixes again the numbers that came out not finite, because a difference overflowed or a value is infinite. Two-point blends
    /// handle both cases without making a NaN, so the values are taken in one at a time.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint RepairExtremes<TValue, TReader>(
        TPoint result, ReadOnlySpan<TValue> values, TReader reader, ReadOnlySpan<double> weights, MixWeights shares, TPoint heaviest)
        where TReader : struct, IPointReader<TValue, TPoint>
    {
        TKind kind = default;
        TPoint mean = heaviest.Scale(1);
        double total = 0;

        // The positive shares come first, so that the running total never passes through zero.
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                double weight = weights.At(i) * shares.Scale;
                if ((weight > 0) == (pass == 0))
                {
                    total += weight;
                    mean = mean.Recycle(kind.BlendAligned(InterpolationMethod.Lerp, mean, kind.Align(heaviest, reader.Read(values, i)), weight / total));
                }
            }
        }

        return result.Zip(mean, default(FiniteOr));
    }
}
