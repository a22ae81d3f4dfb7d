using Interp.CompilerServices;
using Interp.Kernels;

namespace Interp.Algorithms;

/// <summary>The weighted blend of any number of values.</summary>
internal static class Mixer
{
    private const int Heaviest = 0, Next = 1, Sum = 2;

    private static readonly double[] Zero = new double[4];

    public static T Mix<T>(Blender<T> blender, ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        Shares shares = new(weights, values.Length);
        using Scratch scratch = new(stackalloc double[Scratch.OnStack], 3 * blender.Length);
        Rows rows = new(scratch.Span, blender.Length);

        int heaviest = FindHeaviest(blender, values, shares, rows);
        blender.Flatten(values.At(heaviest), rows[Heaviest]);
        rows[Heaviest].CopyTo(rows[Sum]);
        for (int i = 0; i < values.Length; i++)
        {
            blender.Flatten(values.At(i), rows[Next]);
            Accumulate(blender.Layout, rows, shares[i]);
        }

        NormalizeUnits(blender.Layout, rows);
        return blender.Assemble(rows[Sum], values.At(heaviest), values.At(heaviest), 0);
    }

    /// <summary>Equal weights are common, and a tie is settled by the values, so that it does not depend on their order.</summary>
    private static int FindHeaviest<T>(Blender<T> blender, ReadOnlySpan<T> values, Shares shares, Rows rows)
    {
        int heaviest = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (shares[i] == shares[heaviest])
            {
                FlattenWithoutSigns(blender, values.At(heaviest), rows[Heaviest]);
                FlattenWithoutSigns(blender, values.At(i), rows[Next]);
                heaviest = rows[Next].SequenceCompareTo(rows[Heaviest]) > 0 ? i : heaviest;
            }
            else if (shares[i] > shares[heaviest])
            {
                heaviest = i;
            }
        }

        return heaviest;
    }

    /// <summary>Gives q and −q the same flat form.</summary>
    private static void FlattenWithoutSigns<T>(Blender<T> blender, in T value, Span<double> components)
    {
        blender.Flatten(value, components);
        foreach (Channel channel in blender.Layout)
        {
            Span<double> part = components.Slice(0, channel.Length);
            components = components.Slice(channel.Length);
            if (channel.Kind == InterpolationKind.Rotation && part.SequenceCompareTo(Zero) < 0)
            {
                Flat.Scale(part, -1);
            }
        }
    }

    /// <summary>Adds the offset from the heaviest, so that a member on which all values agree comes out exactly.</summary>
    private static void Accumulate(Channel[] layout, Rows rows, double share)
    {
        int offset = 0;
        foreach (Channel channel in layout)
        {
            Rows part = rows.Columns(offset, channel.Length);
            Flat.Align(channel.Kind, part[Heaviest], part[Next]);
            offset += channel.Length;
        }

        Span<double> heaviest = rows[Heaviest], next = rows[Next], sum = rows[Sum];
        for (int i = 0; i < sum.Length; i++)
        {
            double difference = next[i] - heaviest[i];
            sum[i] += Storage.IsFinite(difference) ? share * difference : ShareOfExtremeOffset(heaviest[i], next[i], share);
        }
    }

    /// <summary>For an offset that overflows, or a member that is infinite, as "no limit". Neither may turn into NaN.</summary>
    private static double ShareOfExtremeOffset(double heaviest, double next, double share) =>
        double.IsNaN(next) ? next
        : share == 0 || next == heaviest ? 0
        : (share * next) - (double.IsInfinity(heaviest) ? 0 : share * heaviest);

    private static void NormalizeUnits(Channel[] layout, Rows rows)
    {
        int offset = 0;
        foreach (Channel channel in layout)
        {
            Rows part = rows.Columns(offset, channel.Length);
            offset += channel.Length;
            if (!Flat.IsUnit(channel.Kind))
            {
                continue;
            }

            if (LongTuples.Dot(part[Sum], part[Sum]) == 0)
            {
                // The directions cancel. As nlerp does between opposites, answer with a perpendicular.
                part[Heaviest].CopyTo(part[Sum]);
                Flat.Scale(part[Sum], -1);
                Flat.Blend(TupleBlend.Nlerp, part[Heaviest], part[Sum], 0.5, part[Sum]);
            }
            else
            {
                LongTuples.Normalize(part[Sum], part[Sum]);
            }
        }
    }
}
