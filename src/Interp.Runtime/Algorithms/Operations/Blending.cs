using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A composite's two-point blend, with a t that stays a double for the members that need one.</summary>
internal readonly struct Blending(InterpolationMethod method, double share) : IOperation
{
    bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) =>
        default(TKind).Blend(TypeTraits.ForMember(default(TKind).IsUnit, method), a, b, share, precision);

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Interpolate(type.Traits.AsMember(method), a, b, t);

    double? IOperation.TimeForInterpolateWith(double t) => t;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
