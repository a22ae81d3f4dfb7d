namespace Interp;

/// <summary>How a <see cref="Track{T}"/> moves between its keys.</summary>
public enum TrackMode
{
    /// <summary>Holds each key until the next.</summary>
    Step = 0,

    /// <summary>Blends each pair of keys. The velocity jumps at a key.</summary>
    Linear = 1,

    /// <summary>A Catmull–Rom curve through the keys. The velocity is continuous, at uneven times too.</summary>
    Cubic = 2,

    /// <summary>
    /// A cubic that never overshoots its keys, and keeps still between equal ones. The velocity is continuous.
    /// On numbers it is PCHIP (Fritsch and Butland 1984).
    /// </summary>
    Monotone = 3,
}
