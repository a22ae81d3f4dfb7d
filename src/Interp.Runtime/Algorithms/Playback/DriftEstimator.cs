namespace Interp.Algorithms;

/// <summary>
/// Finds how much faster the local clock runs than the sender's. Steering alone would follow a drift only from behind, and so leave the delay
/// always too short or too long. The quickest transit in a block of packets is almost free of jitter, so its trend is the drift.
/// The median of the recent trends ignores a change of route, which shows in one block only.
/// </summary>
internal sealed class DriftEstimator
{
    /// <summary>A block lasts at least this many seconds and packets.</summary>
    private const double BlockTime = 1;

    private const int BlockPackets = 16, Trends = 9;

    /// <summary>
    /// The largest drift that is followed. A greater one is a game in slow motion rather than a clock's error, and may end at any
    /// time.
    /// </summary>
    private const double LargestDrift = 0.15;

    private readonly double[] trends = new double[Trends];
    private int nextTrend, packets;
    private double blockStart;

    /// <summary>The quickest packet of this block, and of the one before.</summary>
    private (double Arrival, double Transit) quickest, lastQuickest = (double.NaN, double.NaN);

    /// <summary>
    /// The local clock had gained <see cref="gained"/> seconds at the local time <see cref="since"/>, and gains <see cref="drift"/>
    /// more each second.
    /// </summary>
    private double gained, since, drift;

    /// <summary>Converts a local time to a clock that runs at the sender's rate.</summary>
    public double WithoutDrift(double localTime) => localTime - gained - (drift * (localTime - since));

    public void Reset()
    {
        trends.AsSpan().Clear();
        lastQuickest = (double.NaN, double.NaN);
        packets = 0;
        gained = since = drift = 0;
    }

    public void Record(double remoteTime, double localTime)
    {
        double transit = localTime - remoteTime;
        if (packets == 0)
        {
            blockStart = remoteTime;
        }

        if (packets == 0 || transit < quickest.Transit)
        {
            quickest = (localTime, transit);
        }

        packets++;
        if (packets >= BlockPackets && remoteTime - blockStart >= BlockTime)
        {
            EndBlock(localTime);
        }
    }

    private void EndBlock(double localTime)
    {
        // The quickest packets of two blocks can arrive close together, and their trend is then mostly noise.
        double between = quickest.Arrival - lastQuickest.Arrival;
        if (between >= BlockTime / 2)
        {
            trends[nextTrend] = (quickest.Transit - lastQuickest.Transit) / between;
            nextTrend = (nextTrend + 1) % Trends;
            gained += drift * (localTime - since);
            since = localTime;
            drift = Math.Max(-LargestDrift, Math.Min(MedianTrend(), LargestDrift));
        }

        lastQuickest = quickest;
        packets = 0;
    }

    /// <summary>The smallest trend that more than half of them do not exceed. Counting needs no sorted copy.</summary>
    private double MedianTrend()
    {
        double median = double.PositiveInfinity;
        foreach (double candidate in trends)
        {
            int atMost = 0;
            foreach (double trend in trends)
            {
                atMost += trend <= candidate ? 1 : 0;
            }

            if (atMost > Trends / 2)
            {
                median = Math.Min(median, candidate);
            }
        }

        return median;
    }
}
