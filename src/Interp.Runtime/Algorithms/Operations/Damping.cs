using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Moves each member a share of the way to a target.</summary>
internal readonly struct Damping(double gain) : IOperation
{
    public double Gain => gain;

    bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => Approach<TKind>.Step(a, b, gain, precision);

    [MethodImpl(Jit.Inline)]
    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Damp(a, b, gain);

    double? IOperation.TimeForInterpolateWith(double t) => gain;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
