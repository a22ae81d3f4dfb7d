using System.ComponentModel;

namespace Interp.Kinds;

/// <summary>
/// A kind that treats each number by itself. <see cref="PerNumber{TNumberKind}"/> makes an <see cref="IKind"/> of it,
/// whose members these are for one number. Only Interp can implement it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface INumberKind
{
    /// <inheritdoc cref="IKind.Align" />
    internal double Align(double reference, double value);

    /// <inheritdoc cref="IKind.BlendAligned" />
    internal double BlendAligned(double a, double b, double t);

    /// <inheritdoc cref="IKind.CommonOrigin" />
    internal double CommonOrigin(double origin, double value);

    /// <inheritdoc cref="IKind.Difference" />
    internal double Difference(double origin, double value);

    /// <inheritdoc cref="IKind.Advance" />
    internal double Advance(double origin, double step);

    /// <summary>
    /// Whether a <see cref="Difference"/> from one of these origins means the same from the other, so that a spring can keep its velocity.
    /// That is always so, except for a logarithmic number that changes between measuring ratios and measuring from zero.
    /// </summary>
    internal bool SharesSteps(double origin, double other);

    /// <inheritdoc cref="IKind.Finish" />
    internal double Finish(double value, double target);
}
