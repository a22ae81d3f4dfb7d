using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;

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
    internal static TPoint Interpret<TPoint>(TPoint value)
        where TPoint : struct, IPoint<TPoint> => value.IsZero ? IdentityFor(value) : value;

    [MethodImpl(Jit.Inline)]
    internal static TPoint Align<TPoint>(TPoint reference, TPoint value)
        where TPoint : struct, IPoint<TPoint>
    {
        double dot = reference.Dot(value);
        return Math.Abs(dot) > 0 ? value.FlipSign(dot) : AlignAtRightAngle(reference, value);
    }

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Interpret<TPoint>(TPoint value) => Interpret(value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Align<TPoint>(TPoint reference, TPoint value) => Align(reference, value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision) =>
        a.Blend(FormulaFor(method), b, t, precision);

    TPoint IKind.BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t) =>
        a.Blend(DirectionKind.FormulaFor(method), b, t, Precision.Double);

    TPoint IKind.CommonOrigin<TPoint>(TPoint origin, TPoint value) => origin;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Difference<TPoint>(TPoint origin, TPoint value) => Sphere.Logarithm(origin, value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Advance<TPoint>(TPoint origin, TPoint step) => Sphere.Exponential(origin, step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Finish<TPoint>(TPoint value, TPoint target) => value.Normalize();

    /// <summary>A rotation turns by twice the angle between its quaternions.</summary>
    [MethodImpl(Jit.Inline)]
    double IKind.Distance<TPoint>(TPoint a, TPoint b, Precision precision)
    {
        double dot = a.Dot(b);
        double angle = 2 * (Math.Abs(dot) > 0 ? Sphere.Angle(a, b.FlipSign(dot), precision) : AngleAtRightAngle(a, b));
        return angle > Math.PI ? Math.PI : angle;
    }

    /// <summary>The kernels know what an all-zero rotation stands for.</summary>
    [MethodImpl(Jit.Separate)]
    private static TPoint IdentityFor<TPoint>(TPoint zero)
        where TPoint : struct, IPoint<TPoint> => zero.Blend(Formula.SlerpRotation, zero, 0, Precision.Double);

    /// <summary>A dot product of zero may come from an all-zero rotation. One that really is zero does not flip.</summary>
    [MethodImpl(Jit.Separate)]
    private static TPoint AlignAtRightAngle<TPoint>(TPoint reference, TPoint value)
        where TPoint : struct, IPoint<TPoint>
    {
        TPoint rotation = Interpret(value);
        return Interpret(reference).Dot(rotation) < 0 ? rotation.Scale(-1) : rotation;
    }

    [MethodImpl(Jit.Separate)]
    private static double AngleAtRightAngle<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint> => Sphere.Angle(Interpret(a), AlignAtRightAngle(a, b), Precision.Double);
}
