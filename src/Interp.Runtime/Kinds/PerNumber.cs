using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.Kinds;

/// <summary>Applies a kind of number to each component of a tuple. Nlerp and Slerp mean Lerp to it.</summary>
/// <typeparam name="TNumberKind">The kind of each component.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PerNumber<TNumberKind> : IKind
    where TNumberKind : struct, INumberKind
{
    bool IKind.IsUnit => false;

    bool IKind.IgnoresSign => false;

    bool IKind.IsLinear => false;

    /// <summary>The result continues from a, and is b as it was written at t = 1.</summary>
    [MethodImpl(Jit.Inline)]
    internal static double Lerp(double a, double b, double t)
    {
        TNumberKind kind = default;
        return kind.BlendAligned(a, t == 1 ? b : kind.Align(a, b), t);
    }

    internal static void Lerp<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        for (int i = 0; i < a.Length; i++)
        {
            destination[i] = ScalarConvert.Narrow<TScalar>(Lerp(ScalarConvert.Widen(a.At(i)), ScalarConvert.Widen(b.At(i)), t));
        }
    }

    TPoint IKind.ZeroToIdentity<TPoint>(TPoint value) => value;

    TPoint IKind.Align<TPoint>(TPoint reference, TPoint value) => reference.Zip(value, default(Aligning));

    TPoint IKind.Blend<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t, Precision precision) =>
        a.Zip(b, new Blending(precision.IsFloat() ? (float)t : t));

    TPoint IKind.BlendAligned<TPoint>(InterpolationMethod method, TPoint a, TPoint b, double t) => a.Zip(b, new BlendingAligned(t));

    TPoint IKind.CommonOrigin<TPoint>(TPoint origin, TPoint value) => origin.Zip(value, default(FindingOrigin));

    TPoint IKind.Difference<TPoint>(TPoint origin, TPoint value) => origin.Zip(value, default(Subtracting));

    TPoint IKind.Advance<TPoint>(TPoint origin, TPoint step) => origin.Zip(step, default(Advancing));

    TPoint IKind.Transport<TPoint>(TPoint from, TPoint to, TPoint step) => step.Zip(from.Zip(to, default(OneIfSharingSteps)), default(Multiplying));

    TPoint IKind.Finish<TPoint>(TPoint value, TPoint target) => value.Zip(target, default(Finishing));

    double IKind.Distance<TPoint>(TPoint a, TPoint b, Precision precision) => a.Zip(b, default(Measuring)).Length;

    private readonly struct Aligning : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).Align(x, y);
    }

    private readonly struct Blending(double t) : INumberFunction
    {
        public double Apply(double x, double y) => Lerp(x, y, t);
    }

    private readonly struct BlendingAligned(double t) : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).BlendAligned(x, y, t);
    }

    private readonly struct FindingOrigin : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).CommonOrigin(x, y);
    }

    private readonly struct Subtracting : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).Difference(x, y);
    }

    private readonly struct Advancing : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).Advance(x, y);
    }

    private readonly struct OneIfSharingSteps : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).SharesSteps(x, y) ? 1 : 0;
    }

    private readonly struct Multiplying : INumberFunction
    {
        public double Apply(double x, double y) => x * y;
    }

    private readonly struct Finishing : INumberFunction
    {
        public double Apply(double x, double y) => default(TNumberKind).Finish(x, y);
    }

    private readonly struct Measuring : INumberFunction
    {
        public double Apply(double x, double y)
        {
            TNumberKind kind = default;
            double aligned = kind.Align(x, y), origin = kind.CommonOrigin(x, aligned);
            return x == y ? 0 : kind.Difference(origin, aligned) - kind.Difference(origin, x);
        }
    }
}
