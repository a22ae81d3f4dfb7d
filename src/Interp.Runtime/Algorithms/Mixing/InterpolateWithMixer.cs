using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Mixes the members that have an <c>[InterpolateWith]</c> method, which takes two values at a time. It takes in one value after
/// another, the heaviest first, each at its share of the weight so far. For a method that lerps, that is the weighted mean.
/// </summary>
internal static class InterpolateWithMixer
{
    /// <summary>
    /// Finishes <paramref name="mixed"/>, whose other members are mixed already. Its <c>[InterpolateWith]</c> members start as those
    /// of the value at <paramref name="heaviest"/>.
    /// </summary>
    public static T Mix<T>(AlgorithmSet<T> type, T mixed, ReadOnlySpan<T> values, ReadOnlySpan<double> weights, MixWeights shares, int heaviest)
    {
        using Workspace.Scope scope = Workspace.Open();
        Span<double> remaining = scope.NewRow(weights.Length).Span;
        for (int i = 0; i < remaining.Length; i++)
        {
            remaining[i] = weights.At(i) * shares.Scale;
        }

        // Negative weights come last, so the running total never passes through zero.
        double total = remaining[heaviest];
        remaining[heaviest] = 0;
        for (int next = Largest(remaining); next >= 0; next = Largest(remaining))
        {
            next = type.BreakTie(values, remaining, next);
            total += remaining[next];
            mixed = type.ApplyInterpolateWith(mixed, values.At(next), remaining[next] / total, t: 0);
            remaining[next] = 0;
        }

        return mixed;
    }

    /// <summary>The first of the largest weights that are not zero; −1 if there is none.</summary>
    private static int Largest(Span<double> weights)
    {
        int largest = -1;
        for (int i = 0; i < weights.Length; i++)
        {
            bool isLargestSoFar = largest < 0 || weights[i] > weights[largest];
            if (weights[i] != 0 && isLargestSoFar)
            {
                largest = i;
            }
        }

        return largest;
    }
}
