using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Smooths a whole recording with zero phase. The destination may be the source.</summary>
internal static class Recordings
{
    public static void Smooth<T>(AlgorithmSet<T> type, ReadOnlySpan<T> source, Span<T> destination, Gain gain)
    {
        if (type.IsRegular(source.At(0)))
        {
            using Workspace.Scope scope = Workspace.Open();
            Table samples = type.ToTable(scope, source, source.At(0));
            new ZeroPhaseFiltering(samples, gain).Run(type, source.At(0));
            for (int i = 0; i < source.Length; i++)
            {
                destination[i] = type.Load(samples, i, source.At(i), source.At(i), 0);
            }
        }
        else
        {
            SmoothEachLayout(type, source.ToArray(), destination, gain);
            SmoothInterpolateWith(type, destination.Slice(0, source.Length), gain);
        }
    }

    /// <summary>
    /// Samples may differ in their nulls and lengths. For each such layout, the whole recording is smoothed as if it had that
    /// layout, with the parts that do not fit taken as lost. So each member is smoothed over all the samples that have it.
    /// </summary>
    private static void SmoothEachLayout<T>(AlgorithmSet<T> type, T[] source, Span<T> destination, Gain gain)
    {
        bool[] isDone = new bool[source.Length];
        for (int first = 0; first >= 0; first = Array.IndexOf(isDone, false))
        {
            using Workspace.Scope scope = Workspace.Open();
            T layout = source[first];
            int width = type.WidthOf(layout);
            Row numbers = scope.NewRow(checked(width * source.Length));
            numbers.Span.Fill(double.NaN);
            Table samples = new(numbers, width, source.Length);
            bool[] hasLayout = new bool[source.Length];
            for (int i = 0; i < source.Length; i++)
            {
                hasLayout[i] = type.StoreWhatFits(samples, i, layout, source[i]);
            }

            new ZeroPhaseFiltering(samples, gain).Run(type, layout);
            for (int i = first; i < source.Length; i++)
            {
                if (hasLayout[i] && !isDone[i])
                {
                    destination[i] = type.Load(samples, i, source[i], source[i], 0);
                    isDone[i] = true;
                }
            }
        }
    }

    /// <summary>Runs the forward and the backward pass over the members that have an <c>[InterpolateWith]</c> method.</summary>
    private static void SmoothInterpolateWith<T>(AlgorithmSet<T> type, Span<T> samples, Gain gain)
    {
        using Workspace.Scope scope = Workspace.Open();
        int last = samples.Length - 1;
        PassGains gains = new(gain, last);
        for (int i = 1; i < last; i++)
        {
            samples[i] = type.ApplyInterpolateWith(samples[i - 1], samples[i], gains.Forwards(i).Lowest, t: 1);
        }

        for (int i = last - 1; i > 0; i--)
        {
            samples[i] = type.ApplyInterpolateWith(samples[i + 1], samples[i], gains.Backwards(i).Lowest, t: 1);
        }
    }
}
