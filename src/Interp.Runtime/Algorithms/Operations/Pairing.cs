using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Finds out whether two values have their nulls in the same places, and collections of the same lengths.</summary>
internal struct Pairing : IOperation
{
    public bool HasUnpairedPart { get; private init; }

    readonly bool IOperation.BuildsResult => false;

    /// <summary>
    /// Records an unpaired part if the operation is a <see cref="Pairing"/>, and returns whether it is. The widths that other
    /// operations get cannot say this: an empty array and a null have the same width.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryRecordUnpaired<TOperation>(ref TOperation operation)
        where TOperation : struct, IOperation
    {
        if (typeof(TOperation) != typeof(Pairing))
        {
            return false;
        }

        operation = Reinterpret.As<Pairing, TOperation>(new() { HasUnpairedPart = true });
        return true;
    }

    /// <summary>
    /// Whether a walk can pass over the elements of a collection: the operation is a <see cref="Pairing"/>, and their type has no part
    /// that could be unpaired. Any one element shows that.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool CanSkipElements<TOperation, T, TElement>(in T element)
        where TOperation : struct, IOperation
        where TElement : struct, IPart<T>
    {
        if (typeof(TOperation) != typeof(Pairing))
        {
            return false;
        }

        Counting counting = default;
        default(TElement).Walk(ref counting, element, element, 0);
        return !counting.HasOptionalParts;
    }

    [MethodImpl(Jit.Inline)]
    readonly TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => a;

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    readonly void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
