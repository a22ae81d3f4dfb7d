namespace Interp.Algorithms;

/// <summary>
/// Tells a corrupt timestamp from a sender's clock that has been set. Both are <i>outliers</i>, far from the stream. The first comes
/// alone, while the second is followed by more that agree with it, and by none on the old clock. A packet's <i>transit</i> is its
/// local time less its remote time.
/// </summary>
internal sealed class TimestampValidator
{
    /// <summary>In seconds. A packet can be late by any time, but no network makes one this much earlier than the rest.</summary>
    private const double Tolerance = 1;

    /// <summary>The share of a silence by which the clocks may have drifted apart in it.</summary>
    private const double Drift = 0.05;

    /// <summary>
    /// The usual transit is the quickest of the last one or two blocks of this many seconds. A silence adds no more to a block
    /// than <see cref="LongestGap"/>, so the old packets that wait at the end of one do not make the fresh ones look early.
    /// </summary>
    private const double BlockTime = 1, LongestGap = 0.1;

    /// <summary>How many outliers must agree, and for how many seconds, so that a burst of old packets is not taken for a new clock.</summary>
    private const int OutliersToConfirm = 3;

    private const double TimeToConfirm = 0.5;

    /// <summary>
    /// Outliers that are less than a minute behind may just be late, and playback would run backwards to them. They must agree for
    /// longer.
    /// </summary>
    private const double LongestLateness = 60, TimeToConfirmLateOnes = 3;

    /// <summary>
    /// The possible new clocks. There are several, so that a corrupt timestamp among those of a new clock does not restart its count.
    /// </summary>
    private readonly Candidate[] candidates = new Candidate[3];

    private double quickest, quickestBefore, blockAge;
    private bool hasStream;

    /// <summary>The local time at which the newest packet came.</summary>
    public double LastArrival { get; private set; }

    private double UsualTransit => Math.Min(quickest, quickestBefore);

    public static bool IsStale(double remoteTime, double newest) => remoteTime < newest - Tolerance;

    /// <summary>Takes the first packet of a clock.</summary>
    public void Start(double remoteTime, double localTime)
    {
        quickest = quickestBefore = localTime - remoteTime;
        blockAge = 0;
        hasStream = false;
        LastArrival = localTime;
        candidates.AsSpan().Clear();
    }

    public bool IsTooEarly(double remoteTime, double localTime) =>
        localTime - remoteTime < UsualTransit - Tolerance - (Drift * Math.Max(0, localTime - LastArrival));

    /// <summary>Takes a packet that is the newest, and not too early.</summary>
    public void Accept(double remoteTime, double localTime)
    {
        blockAge += Math.Max(0, Math.Min(localTime - LastArrival, LongestGap));
        if (blockAge >= BlockTime)
        {
            (quickestBefore, quickest, blockAge) = (quickest, double.PositiveInfinity, 0);
        }

        quickest = Math.Min(quickest, localTime - remoteTime);
        hasStream = true;
        LastArrival = localTime;
        candidates.AsSpan().Clear();
    }

    /// <summary>Takes a packet that is stale or too early. True once enough outliers agree that the sender has a new clock.</summary>
    public bool ConfirmsNewClock(double remoteTime, double localTime)
    {
        double transit = localTime - remoteTime;
        ref Candidate candidate = ref CandidateFor(transit, localTime);
        if (candidate.Outliers > 0 && remoteTime <= candidate.RemoteTime)
        {
            // A packet counts once, however many entities it holds and however often it is repeated.
            return false;
        }

        candidate = new(candidate.Outliers + 1, candidate.FirstArrival, remoteTime, transit);
        bool mayBeLate = hasStream && transit - UsualTransit is > 0 and < LongestLateness;
        double timeNeeded = mayBeLate ? TimeToConfirmLateOnes : TimeToConfirm;
        return candidate.Outliers >= OutliersToConfirm && localTime - candidate.FirstArrival >= timeNeeded;
    }

    /// <summary>The candidate that a transit agrees with, or else a new one in the place of the weakest.</summary>
    private ref Candidate CandidateFor(double transit, double localTime)
    {
        int weakest = 0;
        for (int i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Outliers > 0 && Math.Abs(transit - candidates[i].Transit) <= Tolerance)
            {
                return ref candidates[i];
            }

            if (candidates[i].IsWeakerThan(candidates[weakest]))
            {
                weakest = i;
            }
        }

        candidates[weakest] = new(Outliers: 0, localTime, RemoteTime: 0, transit);
        return ref candidates[weakest];
    }

    /// <summary>A clock that some outliers agree on, with the times of the last of them.</summary>
    private readonly record struct Candidate(int Outliers, double FirstArrival, double RemoteTime, double Transit)
    {
        /// <summary>Whether fewer outliers agree on this clock, or as many do and it is the older.</summary>
        public bool IsWeakerThan(Candidate other) => Outliers == other.Outliers ? FirstArrival < other.FirstArrival : Outliers < other.Outliers;
    }
}
