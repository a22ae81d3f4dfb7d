using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Rotation keys at uneven times, and the moments at which to sample them, in random order.</summary>
internal sealed class Clip
{
    /// <summary>In radians, from one key to the next. Keys as close as an animation's keep different cubics close too.</summary>
    private const float LargestTurn = 0.5f;

    public Clip()
    {
        for (int i = 1; i < Keys.Length; i++)
        {
            Keys[i] = Quaternion.Normalize(Keys[i - 1] * Keys[i]);
        }

        // The first and last segments are left out, so that a peer needs no rule for a missing neighbour.
        Moments = [.. Inputs.Between(0, 1).Select(fraction => double.Lerp(Times[1], Times[^2], fraction))];
    }

    public double[] Times { get; } = Tracks.UnevenTimes(Inputs.Count);

    public Quaternion[] Keys { get; } = Inputs.Turns(Inputs.Count, LargestTurn);

    public double[] Moments { get; }

    /// <summary>The last key at or before a moment, by binary search.</summary>
    public static int KeyBefore(double[] times, double moment)
    {
        int found = Array.BinarySearch(times, moment);
        return found >= 0 ? found : ~found - 1;
    }
}
