using System.ComponentModel;

namespace Interp.Kinds;

/// <summary>
/// What an <see cref="InterpolationKind"/> means, as an empty struct for which the algorithms are compiled.
/// Only Interp can implement it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKind
{
    /// <summary>
    /// Whether values lie on the unit sphere, as directions and rotations do. Curves through any other kind are weighted sums of
    /// differences.
    /// </summary>
    internal bool IsUnit { get; }

    /// <summary>Whether a value and its negative mean the same.</summary>
    internal bool IgnoresSign { get; }

    /// <summary>Whether values are plain numbers, which need no aligning and whose difference is a subtraction.</summary>
    internal bool IsLinear { get; }

    /// <summary>Replaces an all-zero rotation, as in a <c>default</c> struct, with the identity. Every other value is returned as it is.</summary>
    internal TPoint ZeroToIdentity<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>
    /// The equivalent of <paramref name="value"/> that is nearest to <paramref name="reference"/>: q or −q for a rotation, or an
    /// angle plus whole turns. The reference has been through <see cref="ZeroToIdentity"/> already.
    /// </summary>
    internal TPoint Align<TPoint>(TPoint reference, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The two-point blend, as the generated methods compute it for numbers of this precision.</summary>
    internal TPoint Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The blend of values that are aligned already, which neither flips nor wraps.</summary>
    internal TPoint BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>
    /// An origin from which both <paramref name="origin"/> and <paramref name="value"/> have a <see cref="Difference"/>. That is
    /// <paramref name="origin"/> itself, except for logarithmic numbers that have no ratio, such as −1 and 2, where it is zero.
    /// </summary>
    internal TPoint CommonOrigin<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>
    /// The logarithmic map: the <i>step</i> that leads from an origin to an aligned value, or NaN if none does. For a vector it is
    /// <c>value − origin</c>. Steps from one origin can be scaled and added.
    /// </summary>
    internal TPoint Difference<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The exponential map, which is the inverse of <see cref="Difference"/>. For a vector it is <c>origin + step</c>.</summary>
    internal TPoint Advance<TPoint>(TPoint origin, TPoint step)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>
    /// Parallel transport: turns a step at the origin <paramref name="from"/> into the same step at the aligned origin
    /// <paramref name="to"/>. Zero if there is no such step.
    /// </summary>
    internal TPoint Transport<TPoint>(TPoint from, TPoint to, TPoint step)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>Removes what repeated steps towards a target would accumulate: a length that is not 1, or whole turns.</summary>
    internal TPoint Finish<TPoint>(TPoint value, TPoint target)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The length of the shortest path from a to b, at least as accurate as numbers of this precision are.</summary>
    internal double Distance<TPoint>(TPoint a, TPoint b, Precision precision)
        where TPoint : struct, IPoint<TPoint>;
}
