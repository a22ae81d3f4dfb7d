namespace Interp;

/// <summary>How a <see cref="Track{T}"/> plays its keys. A track reads these once, when it is built.</summary>
public sealed class TrackOptions
{
    /// <summary>How it moves between keys. The default is <see cref="TrackMode.Linear"/>.</summary>
    public TrackMode Mode { get; set; } = TrackMode.Linear;

    /// <summary>Which of the type's blends it is built on. The default is <see cref="InterpolationMethod.Natural"/>.</summary>
    public InterpolationMethod Method { get; set; }

    /// <summary>What it does outside the keys' times. The default is <see cref="TrackWrap.Hold"/>.</summary>
    public TrackWrap Wrap { get; set; }

    /// <summary>
    /// Whether a time may be given twice, which makes a cut: the track arrives at the first of the two keys, and from that
    /// time on starts from the second. A curve on one side of a cut does not feel the keys on the other.
    /// </summary>
    public bool AllowJumps { get; set; }

    /// <summary>Reshapes the time within every segment. Null for none.</summary>
    public EasingCurve? Easing { get; set; }

    /// <summary>An easing for each segment, so one fewer than there are keys. Where this or an entry is null, <see cref="Easing"/> applies.</summary>
    public IReadOnlyList<EasingCurve?>? SegmentEasings { get; set; }
}
