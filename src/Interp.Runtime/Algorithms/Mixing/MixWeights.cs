using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>
/// How to normalise weights that have been checked: each one's share of the mix is the weight times <see cref="Scale"/>, over
/// <see cref="Total"/>.
/// </summary>
internal readonly struct MixWeights(double scale, double total, int heaviest, bool isTied)
{
    /// <summary>Relative to the largest weight, a sum this small is what rounding leaves of zero, as in 0.1 + 0.2 − 0.3.</summary>
    private const double CancellationThreshold = 1e-15;

    /// <summary>Weights that sum to between this and its reciprocal need no scaling.</summary>
    private const double LargestTotal = 1e9;

    /// <summary>The plain sum of this many positive weights is accurate enough.</summary>
    private const int MaxPlainSumCount = 16;

    /// <summary>A power of two that keeps sums from overflowing, negative if the weights sum to less than zero.</summary>
    public readonly double Scale = scale;

    /// <summary>The sum of the scaled weights, which is positive.</summary>
    public readonly double Total = total;

    /// <summary>The index of the first weight with the largest share.</summary>
    public readonly int Heaviest = heaviest;

    /// <summary>Whether a later weight may equal that one.</summary>
    public readonly bool IsTied = isTied;

    [MethodImpl(Jit.Inline)]
    public static MixWeights Of(ReadOnlySpan<double> weights, int valueCount)
    {
        double total = 0, largest = 0;
        int heaviest = 0;
        bool isTied = false, isCommonCase = valueCount == weights.Length && valueCount <= MaxPlainSumCount;
        for (int i = 0; i < weights.Length; i++)
        {
            double weight = weights.At(i);
            total += weight;
            if (weight >= largest)
            {
                isTied = !(weight > largest);
                heaviest = isTied ? heaviest : i;
                largest = weight;
            }
            else if (weight < 0)
            {
                isCommonCase = false;
            }
        }

        return isCommonCase && total is > 1 / LargestTotal and < LargestTotal ? new(1, total, heaviest, isTied) : OfAny(weights, valueCount);
    }

    [MethodImpl(Jit.NoInline)]
    private static MixWeights OfAny(ReadOnlySpan<double> weights, int valueCount)
    {
        Require.NotEmpty(valueCount, "values");
        SpanChecks.SameLength(valueCount, SpanName.Values, weights.Length, SpanName.Weights);
        for (int i = 0; i < weights.Length; i++)
        {
            Require.Element(Ieee754.IsFinite(weights.At(i)), nameof(weights), i, "must be finite", weights.At(i));
        }

        double scale = 1 / new Polar<double>(weights).Scale, largest = 0;
        CompensatedSum sum = default;
        for (int i = 0; i < weights.Length; i++)
        {
            sum.Add(weights.At(i) * scale);
            largest = Math.Max(largest, Math.Abs(weights.At(i) * scale));
        }

        if (Math.Abs(sum.Value) <= CancellationThreshold * largest)
        {
            throw new ArgumentException($"weights[0] to weights[{weights.Length - 1}] sum to zero, so they cannot be scaled to sum to 1.", nameof(weights));
        }

        scale = sum.Value < 0 ? -scale : scale;
        int heaviest = 0;
        for (int i = 1; i < weights.Length; i++)
        {
            if (weights.At(i) * scale > weights.At(heaviest) * scale)
            {
                heaviest = i;
            }
        }

        return new(scale, Math.Abs(sum.Value), heaviest, isTied: true);
    }
}
