using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Measures the step from a to b of each member into its state, or moves b by a share of the steps that are kept there.
/// A member that has no step there, or a NaN, is not moved.
/// </summary>
internal struct Offsetting : IOperation
{
    public const int Rows = 2;

    private const int OriginRow = 0, StepRow = 1;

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

    /// <summary>The state is laid out for <paramref name="value"/>. Its steps are carried along, so that they stay true as the value moves on.</summary>
    public static T Apply<T>(AlgorithmSet<T> type, StateCursor offsets, in T value, double share)
    {
        Offsetting operation = new(offsets, share);
        return type.Walk(ref operation, value, value, 1);
    }

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        StateRows offset = offsets.Next(count, Rows);
        if (share is { } weight)
        {
            return Move<TKind, TPoint>(offset, b, weight);
        }

        TKind kind = default;
        TPoint from = OnKind<TKind, TPoint>(a), to = kind.Align(from, OnKind<TKind, TPoint>(b)), origin = kind.CommonOrigin(from, to);
        if (!kind.IsUnit || !(from.IsZero || to.IsZero))
        {
            origin.Store(offset[OriginRow]);
            kind.Difference(origin, to).Subtract(kind.Difference(origin, from)).Store(offset[StepRow]);
        }

        return a;
    }

    T IOperation.Enter<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.ShareForRule(double t) => null;

    void IOperation.PassOver(int inStepped, int inOther) => offsets.Next(inStepped, Rows);

    private static TPoint Move<TKind, TPoint>(StateRows offset, TPoint value, double share)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint>
    {
        TKind kind = default;
        TPoint lastOrigin = offset.Load<TPoint>(OriginRow), step = offset.Load<TPoint>(StepRow);
        if (!step.IsFinite || step.IsZero || !value.IsFinite)
        {
            return value;
        }

        TPoint start = OnKind<TKind, TPoint>(value);
        if (kind.IsUnit && start.IsZero)
        {
            return value;
        }

        // A rotation keeps the sign that it came with, so the old origin and its step change theirs.
        double sign = kind.IgnoresSign ? lastOrigin.Dot(start) : 1;
        TPoint origin = kind.CommonOrigin(start, lastOrigin), carried = kind.Carry(lastOrigin.FlipSign(sign), origin, step.FlipSign(sign));
        TPoint moved = kind.Advance(origin, carried.ScaleAdd(share, kind.Difference(origin, start)));
        origin.Store(offset[OriginRow]);
        carried.Store(offset[StepRow]);
        return moved;
    }

    /// <summary>Steps on the sphere start from a unit vector.</summary>
    private static TPoint OnKind<TKind, TPoint>(TPoint value)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint> => default(TKind).IsUnit ? Sphere.Direction(default(TKind).Interpret(value), out _) : value;
}
