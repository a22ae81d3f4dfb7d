namespace Interp.Algorithms;

/// <summary>
/// Tells a wild timestamp from a clock that has been set. Both are far from the stream. The first comes alone, while the second
/// is followed by more that agree with it, and by none on the old clock. A packet's <i>transit</i> is its local time less its remote time.
/// </summary>
internal struct TimestampScreen
{
    /// <summary>In seconds. A packet can be late by any time, but no network makes one this much earlier than the rest.</summary>
    private const double Tolerance = 1;

    /// <summary>The share of a silence by which the clocks may have drifted apart in it.</summary>
    private const double Drift = 0.05;

    /// <summary>The share of the way that the usual transit rises to a slower one. It falls at once, so one slow packet does not make the next look early.</summary>
    private const double TransitGain = 0.1;

    /// <summary>How many strays must agree, and for how many seconds, so that a burst of old packets is not taken for a new clock.</summary>
    private const int StraysToConfirm = 3;

    private const double TimeToConfirm = 0.5;

    private double usualTransit, lastArrival;
    private double firstStrayArrival, strayRemoteTime, strayTransit;
    private int strays;

    public TimestampScreen(double remoteTime, double localTime)
    {
        usualTransit = localTime - remoteTime;
        lastArrival = localTime;
    }

    /// <summary>The local time at which the newest packet came.</summary>
    public readonly double LastArrival => lastArrival;

    public static bool IsStale(double remoteTime, double newest) => remoteTime < newest - Tolerance;

    public readonly bool IsTooEarly(double remoteTime, double localTime) =>
        localTime - remoteTime < usualTransit - Tolerance - (Drift * Math.Max(0, localTime - lastArrival));

    /// <summary>Takes a packet that is the newest, and not too early.</summary>
    public void Accept(double remoteTime, double localTime)
    {
        double transit = localTime - remoteTime;
        usualTransit = Math.Min(transit, usualTransit + (TransitGain * (transit - usualTransit)));
        lastArrival = localTime;
        strays = 0;
    }

    /// <summary>Takes a packet that is stale or too early. True if the strays have become the stream.</summary>
    public bool ConfirmsNewClock(double remoteTime, double localTime)
    {
        double transit = localTime - remoteTime;
        bool agrees = strays > 0 && Math.Abs(transit - strayTransit) <= Tolerance;
        if (agrees && remoteTime <= strayRemoteTime)
        {
            // The entities of one packet, or its repeats, are one witness.
            return false;
        }

        strays = agrees ? strays + 1 : 1;
        firstStrayArrival = agrees ? firstStrayArrival : localTime;
        strayRemoteTime = remoteTime;
        strayTransit = transit;
        return strays >= StraysToConfirm && localTime - firstStrayArrival >= TimeToConfirm;
    }
}
