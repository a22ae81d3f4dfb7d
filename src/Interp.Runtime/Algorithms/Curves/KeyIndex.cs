using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;

namespace Interp.Algorithms;

/// <summary>
/// Cuts a timeline into as many equal buckets as it has keys, and notes the key before each. Unless keys crowd together,
/// that leaves one or two to search.
/// </summary>
internal readonly struct KeyIndex
{
    private readonly double start, bucketsPerSecond;

    /// <summary>For each bucket, the last key that lies in an earlier one, or else the first.</summary>
    private readonly int[] keyBefore;

    public KeyIndex(double[] times)
    {
        // With a range that overflows or is tiny, there is one bucket.
        int last = times.Length - 1;
        double density = last / (times[last] - times[0]);
        start = times[0];
        bucketsPerSecond = density > 0 && Ieee754.IsFinite(density) ? density : 0;

        keyBefore = new int[BucketOf(times[last]) + 2];
        for (int bucket = 0, key = 0; bucket < keyBefore.Length; bucket++)
        {
            while (key + 1 < last && BucketOf(times[key + 1]) < bucket)
            {
                key++;
            }

            keyBefore[bucket] = key;
        }
    }

    /// <summary>The last key at or before a time that is from the first key on and before the last.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(double[] times, double time)
    {
        int bucket = BucketOf(time), low = keyBefore[bucket], high = keyBefore[bucket + 1];
        while (low < high)
        {
            int middle = high - ((high - low) >> 1);
            if (times[middle] <= time)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    /// <summary>The bucket that a time falls in. It never decreases as the time grows, even with rounding.</summary>
    [MethodImpl(Jit.Inline)]
    private int BucketOf(double time) => bucketsPerSecond == 0 ? 0 : (int)((time - start) * bucketsPerSecond);
}
