using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Gives each member's One Euro filter the sample b. The filters' state starts as NaN.</summary>
internal struct OneEuroFiltering(StateCursor states, Cutoffs cutoffs, double time) : IOperation
{
    public const int Rows = 3;

    private readonly Cutoffs cutoffs = cutoffs;
    private StateCursor states = states;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) =>
        OneEuro<TKind, TPoint>.Step(states.Next(count, Rows), b, time, cutoffs, precision);

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => states.Next(steppedWidth, Rows);
}
