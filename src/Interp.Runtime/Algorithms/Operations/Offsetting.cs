using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Measures the step from a to b of each member into its state, or moves b by a share of the steps that are kept there.
/// A member that has no step there, or a NaN, is not moved.
/// </summary>
internal struct Offsetting : IOperation
{
    public const int Rows = 2;

    /// <summary>Null while measuring.</summary>
    private readonly double? share;
    private StateCursor offsets;

    private Offsetting(StateCursor offsets, double? share)
    {
        this.offsets = offsets;
        this.share = share;
    }

    readonly bool IOperation.BuildsResult => share is not null;

    /// <summary>The state is laid out for <paramref name="from"/>, and is filled with NaN.</summary>
    public static void Measure<T>(AlgorithmSet<T> type, StateCursor offsets, in T from, in T to)
    {
        Offsetting operation = new(offsets, share: null);
        type.Walk(ref operation, from, to, 0);
    }

    /// <summary>The state is laid out for <paramref name="value"/>.</summary>
    public static T Apply<T>(AlgorithmSet<T> type, StateCursor offsets, in T value, double share)
    {
        Offsetting operation = new(offsets, share);
        return type.Walk(ref operation, value, value, 1);
    }

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        StateRows offset = offsets.Next(count, Rows);
        if (share is { } weight)
        {
            return MemberOffset<TKind, TPoint>.Move(offset, b, weight);
        }

        MemberOffset<TKind, TPoint>.Measure(offset, a, b);
        return a;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => offsets.Next(steppedWidth, Rows);
}
