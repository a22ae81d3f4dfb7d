using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <inheritdoc cref="InterpolationKind.Rotation" />
/// <remarks>The algorithms see the components in x, y, z, w order.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RotationKind : IKind
{
    bool IKind.IsUnit => true;

    bool IKind.IgnoresSign => true;

    bool IKind.IsLinear => false;

    [MethodImpl(Jit.Inline)]
    internal static Formula FormulaFor(InterpolationMethod method) => method switch
    {
        InterpolationMethod.Lerp => Formula.Lerp,
        InterpolationMethod.Nlerp => Formula.NlerpRotation,
        _ => Formula.SlerpRotation,
    };

    [MethodImpl(Jit.Inline)]
    internal static TPoint ZeroToIdentity<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint> => value.IsZero ? value.UnitW() : value;

    [MethodImpl(Jit.Inline)]
    internal static TPoint Align<TPoint>(TPoint reference, TPoint value)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint rotation = ZeroToIdentity(value);
        return rotation.FlipSign(reference.Dot(rotation));
    }

    [MethodImpl(Jit.Inline)]
    TPoint IKind.ZeroToIdentity<TPoint>(TPoint value) => ZeroToIdentity(value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Align<TPoint>(TPoint reference, TPoint value) => Align(reference, value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision) =>
        method == InterpolationMethod.Slerp ? a.Blend(Formula.SlerpRotation, b, t, precision) : Points.Blend(FormulaFor(method), a, b, t, precision);

    TPoint IKind.BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t) =>
        a.Blend(DirectionKind.FormulaFor(method), b, t, Precision.Double);

    TPoint IKind.CommonOrigin<TPoint>(TPoint origin, TPoint value) => origin;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Difference<TPoint>(TPoint origin, TPoint value) => Sphere.Logarithm(origin, value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Advance<TPoint>(TPoint origin, TPoint step) => Sphere.Exponential(origin, step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Transport<TPoint>(TPoint from, TPoint to, TPoint step) => Tangents.Transport(from, to, step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Finish<TPoint>(TPoint value, TPoint target) => value.Normalize();

    /// <summary>The angle in [0, π] that turns a into b, which is twice the angle between their quaternions.</summary>
    [MethodImpl(Jit.Inline)]
    double IKind.Distance<TPoint>(TPoint a, TPoint b, Precision precision)
    {
        double angle = precision.IsFloat() && Sphere.TryAngleOfFloats(a, b, a.Dot(b), out double quick) ? quick : AnyAngle(a, b);
        return angle > Math.PI / 2 ? Math.PI : 2 * angle;
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static double AnyAngle<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint> => Sphere.Angle(ZeroToIdentity(a), Align(ZeroToIdentity(a), b));
}
