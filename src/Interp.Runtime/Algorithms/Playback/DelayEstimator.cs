namespace Interp.Algorithms;

/// <summary>
/// Finds how far behind the local clock playback must run so that it seldom runs out of snapshots. Each time a newer packet arrives, it notes
/// the <i>age</i> that the one before had reached: the local time less its remote time, so the offset between the clocks is part of it.
/// The delay is a high quantile of the recent ages.
/// </summary>
internal sealed class DelayEstimator
{
    /// <summary>The share of the ages that the delay covers. The rest are left to extrapolation, which costs less than waiting for the worst.</summary>
    private const double Coverage = 0.87;

    /// <summary>In seconds. It keeps a perfectly steady stream from touching its newest snapshot.</summary>
    private const double Margin = 0.001;

    /// <summary>Ages are kept for this many seconds, but a slow sender needs some ages and a fast one only so many.</summary>
    private const double Window = 1.2;

    private const int MinAges = 8, MaxAges = 128;

    /// <summary>A gap of more usual intervals than this is an outage, which no delay should try to cover.</summary>
    private const double LongestGap = 4;

    /// <summary>The share of each gap in the usual interval.</summary>
    private const double IntervalGain = 0.25;

    private readonly (double RemoteTime, double Age)[] recent = new (double, double)[MaxAges];
    private readonly double[] sorted = new double[MaxAges];
    private int oldest, count;

    public bool HasDelay => count > 0;

    public double Delay { get; private set; }

    /// <summary>The usual remote time between packets. Zero until there have been two.</summary>
    public double Interval { get; private set; }

    public void Reset()
    {
        count = 0;
        Interval = 0;
    }

    /// <summary>Takes the remote time between a packet and the newest before it, and returns the part of it that is not an outage.</summary>
    public double RecordGap(double gap)
    {
        double usual = Interval == 0 ? gap : Interval, counted = Math.Min(gap, LongestGap * usual);
        Interval = usual + (IntervalGain * (counted - usual));
        return counted;
    }

    public void RecordAge(double remoteTime, double age)
    {
        while (count == MaxAges || HasExpiredAge(remoteTime))
        {
            ForgetOldest();
        }

        int place = Array.BinarySearch(sorted, 0, count, age);
        place = place < 0 ? ~place : place;
        Array.Copy(sorted, place, sorted, place + 1, count - place);
        sorted[place] = age;
        recent[(oldest + count) % MaxAges] = (remoteTime, age);
        count++;

        // The rank is rounded down, so that of two or more ages the highest alone never sets the delay.
        Delay = sorted[(int)(Coverage * (count - 1))] + Margin;
    }

    private bool HasExpiredAge(double remoteTime) => count >= MinAges && recent[oldest].RemoteTime < remoteTime - Window;

    private void ForgetOldest()
    {
        int place = Array.BinarySearch(sorted, 0, count, recent[oldest].Age);
        count--;
        Array.Copy(sorted, place + 1, sorted, place, count - place);
        oldest = (oldest + 1) % MaxAges;
    }
}
