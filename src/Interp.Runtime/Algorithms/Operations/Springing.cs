using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Moves each member's spring towards b. The table is the springs' state, and starts as NaN.</summary>
internal struct Springing(Table states, SpringStep step) : IOperation
{
    public const int Rows = 4;

    private readonly SpringStep step = step;
    private Table states = states;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column state = states.NextColumn(count);
        return step.IsNone ? MemberSpring<TKind, TPoint>.Pause(state, b) : MemberSpring<TKind, TPoint>.Step(state, b, step);
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.ShareForRule(double t) => null;

    void IOperation.PassOver(int inStepped, int inOther) => states.NextColumn(inStepped);
}
