using System.ComponentModel;

namespace Interp.Kinds;

/// <summary>
/// What an <see cref="InterpolationKind"/> means, as an empty struct for which the algorithms are compiled.
/// Only Interp can implement it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKind
{
    /// <summary>Whether values lie on the unit sphere. If not, a weighted sum of their differences is their curve.</summary>
    internal bool IsUnit { get; }

    /// <summary>Whether a value and its negative mean the same.</summary>
    internal bool IgnoresSign { get; }

    /// <summary>Whether values are plain numbers, which need no aligning and whose difference is a subtraction.</summary>
    internal bool IsLinear { get; }

    /// <summary>The value that a stored one stands for. They differ only for an all-zero rotation.</summary>
    internal TPoint ZeroToIdentity<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The way to write <paramref name="value"/> that is nearest to <paramref name="reference"/>, which is interpreted already.</summary>
    internal TPoint Align<TPoint>(TPoint reference, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The two-point blend, as the generated methods compute it for numbers of this precision.</summary>
    internal TPoint Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The blend of values that are aligned already, which neither flips nor wraps.</summary>
    internal TPoint BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>An origin from which <paramref name="value"/> can be reached too. Most kinds reach every value from any origin.</summary>
    internal TPoint CommonOrigin<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The step that leads from an origin to an aligned value, or NaN if none does. Steps can be scaled and added.</summary>
    internal TPoint Difference<TPoint>(TPoint origin, TPoint value)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The reverse of <see cref="Difference"/>.</summary>
    internal TPoint Advance<TPoint>(TPoint origin, TPoint step)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The step from one origin that means what <paramref name="step"/> means from another, aligned one. Zero if none does.</summary>
    internal TPoint Transport<TPoint>(TPoint from, TPoint to, TPoint step)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>Removes what repeated steps towards a target would accumulate: a length that is not 1, or whole turns.</summary>
    internal TPoint Finish<TPoint>(TPoint value, TPoint target)
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The length of the short way, at least as accurate as numbers of this precision are.</summary>
    internal double Distance<TPoint>(TPoint a, TPoint b, Precision precision)
        where TPoint : struct, IPoint<TPoint>;
}
