using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Gives each member's low-pass filter the sample b. The filters' state starts as NaN.</summary>
[method: MethodImpl(Jit.Inline)]
internal struct LowPassing(StateCursor states, Gain gain) : IOperation
{
    public const int Rows = 1;

    private StateCursor states = states;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => Step(default(KindSmoother<TKind, TPoint>), b, count);

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => Run(type, b);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => states.Next(steppedWidth, Rows);

    /// <summary>Filters a whole value. Its stepped members are the sample's.</summary>
    [MethodImpl(Jit.Inline)]
    public T Run<T>(AlgorithmSet<T> type, in T sample) =>
        type.HasHandWrittenNaturalBlend ? RunHandWritten(type, sample) : type.Walk(ref this, sample, sample, 1);

    [MethodImpl(Jit.NoInline)]
    private T RunHandWritten<T>(AlgorithmSet<T> type, in T sample)
    {
        using Workspace.Scope scope = Workspace.Open();
        Row numbers = type.ToRow(sample);
        return type.FromRow(Step(new HandWrittenSmoother<T>(type, sample), numbers, numbers.Count), sample);
    }

    [MethodImpl(Jit.Inline)]
    private TPoint Step<TSmoother, TPoint>(TSmoother smoother, TPoint sample, int count)
        where TSmoother : struct, ISmoother<TPoint>
        where TPoint : struct, IPoint<TPoint>
    {
        StateRows state = states.Next(count, Rows);
        TPoint moved = smoother.Step(state.Load<TPoint>(0), sample, gain);
        moved.Store(state[0]);
        return moved;
    }
}
