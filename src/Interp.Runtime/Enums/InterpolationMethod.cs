namespace Interp;

/// <summary>Which of a type's generated methods an algorithm is built on.</summary>
public enum InterpolationMethod
{
    /// <summary><see cref="Lerp"/> for vectors and for a composite whose only hand-written blend it is, <see cref="Slerp"/> for everything else.</summary>
    Natural = 0,

    /// <summary>Straight lines. A direction or a rotation comes out shorter than unit, except inside a composite.</summary>
    Lerp = 1,

    /// <summary>Straight lines, normalised once at the end.</summary>
    Nlerp = 2,

    /// <summary>Arcs, at constant angular velocity.</summary>
    Slerp = 3,
}
