using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The step between two values of one member, kept so that a share of it can be added to others.</summary>
internal static class MemberOffset<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>The rows of the state: a step means something only together with the origin that it starts from.</summary>
    private const int OriginRow = 0, StepRow = 1;

    [MethodImpl(Jit.NoInline)]
    public static void Measure(StateRows offset, TPoint from, TPoint to)
    {
        TKind kind = default;
        if (kind.IsUnit)
        {
            from = Sphere.Direction(kind.ZeroToIdentity(from), out double fromLength);
            to = Sphere.Direction(kind.ZeroToIdentity(to), out double toLength);
            if (!(fromLength * toLength > 0))
            {
                return;
            }
        }

        to = kind.Align(from, to);
        TPoint origin = kind.CommonOrigin(from, to);
        origin.Store(offset[OriginRow]);
        kind.Difference(origin, to).Subtract(kind.Difference(origin, from)).Store(offset[StepRow]);
    }

    [MethodImpl(Jit.Inline)]
    public static TPoint Move(StateRows offset, TPoint value, double share)
    {
        TPoint step = offset.Load<TPoint>(StepRow);
        if (!step.IsFinite || step.IsZero)
        {
            return value;
        }

        if (default(TKind).IsLinear)
        {
            return step.ScaleAdd(share, value);
        }

        return default(TKind).IsUnit ? OnSphere(offset, value, step, share) : ByKind(offset, value, step, share);
    }

    /// <summary>The step is carried along with the value, so that it stays true however far that turns.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint OnSphere(in StateRows rows, TPoint value, TPoint step, double share)
    {
        TKind kind = default;
        StateRows offset = rows.Of<TKind>();
        TPoint lastOrigin = offset.Load<TPoint>(OriginRow), origin = Sphere.Direction(kind.ZeroToIdentity(value), out double length);
        if (!(length > 0 && origin.IsFinite))
        {
            return value;
        }

        // A rotation keeps the sign that it came with, so the old origin and its step change theirs.
        double sign = kind.IgnoresSign ? lastOrigin.Dot(value) : 1, square = share * share * step.Dot(step);
        TPoint carried = kind.Transport(lastOrigin.FlipSign(sign), origin, step.FlipSign(sign));
        origin.Store(offset[OriginRow]);
        carried.Store(offset[StepRow]);
        return square <= ShortArcs.LargestSquare
            ? new ShortExponential(square).Value(origin, carried.Scale(share))
            : kind.Advance(origin, carried.Scale(share));
    }

    [MethodImpl(Jit.NoInline)]
    private static TPoint ByKind(StateRows offset, TPoint value, TPoint step, double share)
    {
        TKind kind = default;
        TPoint measuredAt = offset.Load<TPoint>(OriginRow), origin = kind.CommonOrigin(value, measuredAt);
        return value.IsFinite ? kind.Advance(origin, kind.Transport(measuredAt, origin, step).ScaleAdd(share, kind.Difference(origin, value))) : value;
    }
}
