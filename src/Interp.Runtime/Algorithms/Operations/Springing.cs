using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Moves each member's spring towards b. The springs' state starts as NaN.</summary>
internal struct Springing(StateCursor states, double phase, double dampingRatio) : IOperation
{
    public const int Rows = 4;

    private readonly SpringStep step = SpringStep.After(phase, dampingRatio);
    private readonly bool isPaused = phase == 0;
    private StateCursor states = states;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        StateRows state = states.Next(count, Rows);
        return isPaused ? MemberSpring<TKind, TPoint>.Pause(state, b) : MemberSpring<TKind, TPoint>.Step(state, b, step);
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => states.Next(steppedWidth, Rows);
}
