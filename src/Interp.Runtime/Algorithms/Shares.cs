using Interp.CompilerServices;
using Interp.Kernels;

namespace Interp.Algorithms;

/// <summary>Weights, checked and scaled to sum to 1.</summary>
internal readonly ref struct Shares
{
    /// <summary>Relative to the largest weight, a sum this small is what rounding leaves of zero, as in 0.1 + 0.2 − 0.3.</summary>
    private const double Cancelled = 1e-15;

    private readonly ReadOnlySpan<double> weights;
    private readonly double largest, scaledSum;

    public Shares(ReadOnlySpan<double> weights, int valueCount)
    {
        Require.NotEmpty(valueCount, "values");
        SpanArguments.CheckSameLength(valueCount, "values", weights.Length, nameof(weights));
        this.weights = weights;
        for (int i = 0; i < weights.Length; i++)
        {
            Require.Element(Storage.IsFinite(weights.At(i)), nameof(weights), i, "must be finite", weights.At(i));
            largest = Math.Max(largest, Math.Abs(weights.At(i)));
        }

        CompensatedSum sum = default;
        for (int i = 0; i < weights.Length; i++)
        {
            sum.Add(weights.At(i) / largest);
        }

        scaledSum = sum.Value;
        if (largest == 0 || Math.Abs(scaledSum) <= Cancelled)
        {
            throw new ArgumentException($"weights[0] to weights[{weights.Length - 1}] sum to zero, so they cannot be scaled to sum to 1.", nameof(weights));
        }
    }

    public double this[int index] => weights.At(index) / largest / scaledSum;
}
