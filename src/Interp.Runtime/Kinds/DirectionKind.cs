using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <inheritdoc cref="InterpolationKind.Direction" />
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DirectionKind : IKind
{
    bool IKind.IsUnit => true;

    bool IKind.IgnoresSign => false;

    bool IKind.IsLinear => false;

    [MethodImpl(Jit.Inline)]
    internal static Formula FormulaFor(InterpolationMethod method) => method switch
    {
        InterpolationMethod.Lerp => Formula.Lerp,
        InterpolationMethod.Nlerp => Formula.Nlerp,
        _ => Formula.SlerpDirection,
    };

    [MethodImpl(Jit.Inline)]
    TPoint IKind.ZeroToIdentity<TPoint>(TPoint value) => value;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Align<TPoint>(TPoint reference, TPoint value) => value;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision) =>
        method == InterpolationMethod.Slerp ? a.Blend(Formula.SlerpDirection, b, t, precision) : Points.Blend(FormulaFor(method), a, b, t, precision);

    TPoint IKind.BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t) => a.Blend(FormulaFor(method), b, t, Precision.Double);

    TPoint IKind.CommonOrigin<TPoint>(TPoint origin, TPoint value) => origin;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Difference<TPoint>(TPoint origin, TPoint value) => Sphere.Logarithm(origin, value);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Advance<TPoint>(TPoint origin, TPoint step) => Sphere.Exponential(origin, step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Transport<TPoint>(TPoint from, TPoint to, TPoint step) => Tangents.Transport(from, to, step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Finish<TPoint>(TPoint value, TPoint target) => value.Normalize();

    [MethodImpl(Jit.Inline)]
    double IKind.Distance<TPoint>(TPoint a, TPoint b, Precision precision)
    {
        double dot = a.Dot(b);
        if (precision.IsFloat() && Sphere.TryAngleOfFloats(a, b, dot, out double angle))
        {
            return dot < 0 ? Math.PI - angle : angle;
        }

        return Sphere.Angle(a, b);
    }
}
