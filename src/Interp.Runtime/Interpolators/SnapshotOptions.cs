namespace Interp;

/// <summary>The settings of a <see cref="SnapshotBuffer{T}"/>, which reads them once. Times are in seconds.</summary>
public sealed class SnapshotOptions
{
    /// <summary>The clock to share with other buffers. Null gives each buffer its own.</summary>
    public PlaybackClock? Clock { get; set; }

    /// <summary>How far past the newest snapshot its motion is continued, before the value holds. The default is 0.25; with 0 nothing is guessed.</summary>
    public double MaxExtrapolation { get; set; } = 0.25;

    /// <summary>The time in which a wrong guess is halved, once a packet has shown it. The default is 0.1; with 0 the value jumps.</summary>
    public double CorrectionHalfLife { get; set; } = 0.1;

    /// <summary>
    /// The most snapshots that are kept, at least 4. One more displaces the oldest. The default is 256, and memory is taken only as
    /// it is needed.
    /// </summary>
    public int Capacity { get; set; } = 256;
}
