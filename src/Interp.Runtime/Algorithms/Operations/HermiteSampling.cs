using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// A point on a Hermite cubic, in two walks. The first is over the segment's two tangents, and leaves their part of each number in a table.
/// The second is over its two keys. A tangent has the nulls and lengths of its key, so both walks meet the same members.
/// </summary>
internal struct HermiteSampling(Table tangentTerms, HermiteWeights weights, bool isOverKeys) : IOperation
{
    private Table tangentTerms = tangentTerms;

    readonly bool IOperation.BuildsResult => isOverKeys;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column tangentTerm = tangentTerms.NextColumn(count);
        if (!isOverKeys)
        {
            b.ScaleAdd(weights.EndTangent, a.Scale(weights.StartTangent)).Store(tangentTerm[0]);
            return a;
        }

        // A rotation's tangents belong to the signs that its keys were written with, so only angles are aligned.
        TKind kind = default;
        TPoint from = kind.ZeroToIdentity(a), to = kind.IsUnit ? kind.ZeroToIdentity(b) : kind.Align(a, b);
        TPoint result = from.Blend(Formula.Lerp, to, weights.Chord, Precision.Double).Add(tangentTerm.Load<TPoint>(0));
        if (!kind.IsUnit)
        {
            return result;
        }

        return result.IsZero ? from : result.Normalize();
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => isOverKeys ? t : null;

    readonly void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
