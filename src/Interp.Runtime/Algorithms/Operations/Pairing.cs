using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Finds out whether two values have their nulls in the same places, and collections of the same lengths. The static members are for the
/// parts, which serve every operation. For any other they do nothing, and the JIT removes them.
/// </summary>
internal struct Pairing : IOperation
{
    private int optionalParts;

    public bool HasUnpairedPart { get; private init; }

    readonly bool IOperation.BuildsResult => false;

    [MethodImpl(Jit.Inline)]
    public static bool Is<TOperation>()
        where TOperation : struct, IOperation => typeof(TOperation) == typeof(Pairing);

    /// <summary>
    /// Records an unpaired part, and returns true, if the operation is a <see cref="Pairing"/>. The widths that other operations get
    /// cannot say this: an empty array and a null have the same width.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryRecordUnpaired<TOperation>(ref TOperation operation)
        where TOperation : struct, IOperation
    {
        if (!Is<TOperation>())
        {
            return false;
        }

        operation = Reinterpret.As<Pairing, TOperation>(new() { HasUnpairedPart = true });
        return true;
    }

    /// <summary>How many parts that can be null or vary in length the operation has met.</summary>
    [MethodImpl(Jit.Inline)]
    public static int OptionalPartsMet<TOperation>(in TOperation operation)
        where TOperation : struct, IOperation => Is<TOperation>() ? Reinterpret.As<TOperation, Pairing>(operation).optionalParts : 0;

    /// <summary>
    /// Whether the rest of a collection's elements cannot change the answer: it is known, or the elements so far had no optional part,
    /// which means that their type has none.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool CanSkipOtherElements<TOperation>(in TOperation operation, int metBeforeElements)
        where TOperation : struct, IOperation
    {
        if (!Is<TOperation>())
        {
            return false;
        }

        Pairing pairing = Reinterpret.As<TOperation, Pairing>(operation);
        return pairing.HasUnpairedPart || pairing.optionalParts == metBeforeElements;
    }

    [MethodImpl(Jit.Inline)]
    readonly TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => a;

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => optionalParts++;
}
