using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A point on the monotone cubic between the two values of the walk. The table holds the key before them and the key after.</summary>
internal struct MonotoneSampling(Table neighbours, MemberMethod method, Spacing spacing, double share) : IOperation
{
    private Table neighbours = neighbours;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column column = neighbours.NextColumn(count);
        return MonotoneCubic<TKind, TPoint>.At(method.For<TKind>(), column.Load<TPoint>(0), a, b, column.Load<TPoint>(1), spacing, share);
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => t;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => neighbours.NextColumn(steppedWidth);
}
