using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <inheritdoc cref="InterpolationKind.Vector" />
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct VectorKind : IKind
{
    bool IKind.IsUnit => false;

    bool IKind.IgnoresSign => false;

    bool IKind.IsLinear => true;

    [MethodImpl(Jit.Inline)]
    internal static Formula FormulaFor(InterpolationMethod method) => method switch
    {
        InterpolationMethod.Lerp => Formula.Lerp,
        InterpolationMethod.Nlerp => Formula.Nlerp,
        _ => Formula.SlerpVector,
    };

    [MethodImpl(Jit.Inline)]
    TPoint IKind.ZeroToIdentity<TPoint>(TPoint value) => value;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Align<TPoint>(TPoint reference, TPoint value) => value;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision) =>
        method == InterpolationMethod.Lerp ? a.Blend(Formula.Lerp, b, t, precision) : Points.Blend(FormulaFor(method), a, b, t, precision);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t) =>
        method == InterpolationMethod.Lerp ? a.Blend(Formula.Lerp, b, t, Precision.Double) : Points.Blend(FormulaFor(method), a, b, t, Precision.Double);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.CommonOrigin<TPoint>(TPoint origin, TPoint value) => origin;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Difference<TPoint>(TPoint origin, TPoint value) => value.Subtract(origin);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Advance<TPoint>(TPoint origin, TPoint step) => origin.Add(step);

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Transport<TPoint>(TPoint from, TPoint to, TPoint step) => step;

    [MethodImpl(Jit.Inline)]
    TPoint IKind.Finish<TPoint>(TPoint value, TPoint target) => value;

    [MethodImpl(Jit.Inline)]
    double IKind.Distance<TPoint>(TPoint a, TPoint b, Precision precision)
    {
        TPoint difference = b.Subtract(a);
        double square = difference.Dot(difference);
        return Points.IsWellScaled(square) ? Math.Sqrt(square) : ExtremeDistance(a, b);
    }

    [MethodImpl(Jit.NoInline)]
    private static double ExtremeDistance<TPoint>(TPoint a, TPoint b)
        where TPoint : struct, IPoint<TPoint> => a.Zip(b, default(Gap)).Length;

    /// <summary>Equal infinities are no distance apart.</summary>
    private readonly struct Gap : INumberFunction
    {
        public double Apply(double x, double y) => x == y ? 0 : y - x;
    }
}
