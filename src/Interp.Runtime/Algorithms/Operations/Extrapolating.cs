using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Blends each member by a share that may lie outside [0, 1]. It bypasses a type's clamp and its hand-written blend, which may refuse
/// such a share. Stepped members and <c>[InterpolateWith]</c> methods use the walk's own t.
/// </summary>
internal struct Extrapolating(MemberMethod method, double share) : IOperation
{
    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    readonly TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        TPoint result = default(TKind).Blend(method.For<TKind>(), a, b, share, precision);
        if (result.IsFinite)
        {
            return result;
        }

        return share < 0 ? a : b;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => Stepping.HasStepped(t) ? null : t;

    readonly void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
