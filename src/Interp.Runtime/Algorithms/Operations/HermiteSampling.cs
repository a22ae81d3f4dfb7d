using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// A point on a Hermite cubic, in two walks. The first is over the segment's two tangents, and leaves their part of each number in a table.
/// The second is over its two keys. A tangent has the nulls and lengths of its key, so both walks meet the same members.
/// </summary>
internal struct HermiteSampling(Table bends, HermiteWeights weights, bool isOverKeys) : IOperation
{
    private Table bends = bends;

    readonly bool IOperation.BuildsResult => isOverKeys;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column bend = bends.NextColumn(count);
        if (!isOverKeys)
        {
            b.ScaleAdd(weights.Arriving, a.Scale(weights.Leaving)).Store(bend[0]);
            return a;
        }

        // A rotation's tangents belong to the signs that its keys were written with, so only angles are aligned.
        TKind kind = default;
        TPoint from = kind.Interpret(a), to = kind.IsUnit ? kind.Interpret(b) : kind.Align(a, b);
        TPoint result = from.Blend(Formula.Lerp, to, weights.Way, Precision.Double).Add(bend.Load<TPoint>(0));
        if (!kind.IsUnit)
        {
            return result;
        }

        return result.IsZero ? from : result.Normalize();
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.ShareForRule(double t) => isOverKeys ? t : null;

    readonly void IOperation.PassOver(int inStepped, int inOther)
    {
    }
}
