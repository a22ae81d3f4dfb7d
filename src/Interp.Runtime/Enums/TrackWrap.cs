namespace Interp;

/// <summary>What a <see cref="Track{T}"/> does before its first key and after its last.</summary>
public enum TrackWrap
{
    /// <summary>Holds the end keys.</summary>
    Hold = 0,

    /// <summary>
    /// Starts again at the time of the last key, which should repeat the first. A cubic's velocity is continuous across that seam.
    /// A member whose two end keys differ jumps there.
    /// </summary>
    Loop = 1,

    /// <summary>Plays forwards and backwards in turn. A cubic slows to rest at each end.</summary>
    PingPong = 2,
}
