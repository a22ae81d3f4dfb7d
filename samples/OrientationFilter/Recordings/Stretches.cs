namespace OrientationFilter.Recordings;

/// <summary>
/// Divides a body's samples at holes. The filter counts samples, not seconds, so across a hole it would take the whole turn
/// for one step and drag the rows on both sides towards each other.
/// </summary>
internal sealed class Stretches
{
    /// <summary>The usual step is not the median, because a radio that delivers samples in bursts makes most steps tiny.</summary>
    private const double UsualShare = 0.9;

    /// <summary>A gap is a hole beyond half a second, though never within 3 usual steps, which may be jitter, and always beyond 15.</summary>
    private const double LongGapInSeconds = 0.5, FewestSteps = 3, MostSteps = 15;

    /// <summary>A lost sample is a hole if it leaves a gap. It leaves none in a log that has the rows of other sensors between these.</summary>
    private const double StepsOverLostSample = 1.5;

    /// <param name="recording">Gives the times and their order.</param>
    /// <param name="body">One of the recording's bodies.</param>
    /// <param name="maxGap">The longest gap in seconds to filter across, in place of the rules above.</param>
    public Stretches(Recording recording, Body body, double? maxGap)
    {
        double[] times = recording.Clock.Times;
        double usual = Steps.Quantile(recording.Order.Takes.Select(take => take.Where(body.HasSample).Select(row => times[row])), UsualShare);
        double longestGap = maxGap ?? Math.Clamp(LongGapInSeconds, FewestSteps * usual, MostSteps * usual);
        double longestLoss = maxGap ?? StepsOverLostSample * usual;

        foreach (int[] take in recording.Order.Takes)
        {
            Divide(take, body, times, longestGap, longestLoss);
        }
    }

    /// <summary>For each unbroken stretch, the indices of its rows from earliest to latest.</summary>
    public List<List<int>> Rows { get; } = [];

    /// <summary>The first row after each hole.</summary>
    public List<int> AfterHoles { get; } = [];

    private void Divide(int[] take, Body body, double[] times, double longestGap, double longestLoss)
    {
        List<int> stretch = [];
        bool followsLoss = false;
        foreach (int row in take)
        {
            if (!body.HasSample(row))
            {
                followsLoss = true;
                continue;
            }

            double longest = followsLoss ? longestLoss : longestGap;
            if (stretch is [.., int previous] && times[row] - times[previous] > longest)
            {
                AfterHoles.Add(row);
                Rows.Add(stretch);
                stretch = [];
            }

            stretch.Add(row);
            followsLoss = false;
        }

        if (stretch.Count > 0)
        {
            Rows.Add(stretch);
        }
    }
}
