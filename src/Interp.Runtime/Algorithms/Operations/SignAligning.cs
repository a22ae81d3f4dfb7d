using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Gives each rotation the sign that is nearer to its latest finite value, which the table holds and which starts as zero.</summary>
internal struct SignAligning(Table latest) : IOperation
{
    private Table latest = latest;

    public bool HasChanged { get; private set; }

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        TKind kind = default;
        Column column = latest.NextColumn(count);
        if (!kind.IgnoresSign || !a.IsFinite)
        {
            return a;
        }

        TPoint before = column.Load<TPoint>(0), aligned = before.IsZero ? kind.ZeroToIdentity(a) : kind.Align(before, a);
        HasChanged |= !aligned.Subtract(a).IsZero;
        aligned.Store(column[0]);
        return aligned;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => latest.NextColumn(steppedWidth);
}
