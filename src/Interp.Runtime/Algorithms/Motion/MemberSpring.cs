using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// One step of a spring for one member. The offset from the target is a step of the member's kind, and obeys the equation of a
/// straight spring, so steps of any length join into one path.
/// </summary>
internal static class MemberSpring<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>The rows of the state. Only a kind that is neither linear nor unit uses the last two.</summary>
    private const int ValueRow = 0, VelocityRow = 1, OriginRow = 2, TargetRow = 3;

    /// <summary>Within this share of the target's size, rounding can swallow every further step, so the spring is put to rest.</summary>
    private const double RestShare = 1e-12;

    [MethodImpl(Jit.Inline)]
    public static TPoint Step(StateRows state, TPoint target, in SpringStep step)
    {
        if (default(TKind).IsLinear)
        {
            return Euclidean(state, target, step);
        }

        return default(TKind).IsUnit ? OnShortArc(state, target, step) : ByKind(state, target, step);
    }

    /// <summary>The value as it is, for a step in which no time passes. A member that has none yet starts at the target.</summary>
    [MethodImpl(Jit.NoInline)]
    public static TPoint Pause(StateRows state, TPoint target)
    {
        TPoint value = state.Load<TPoint>(ValueRow);
        return value.IsFinite ? value : Restart(state, target);
    }

    [MethodImpl(Jit.Inline)]
    private static TPoint Euclidean(StateRows state, TPoint target, in SpringStep step)
    {
        TPoint value = state.Load<TPoint>(ValueRow), velocity = state.Load<TPoint>(VelocityRow), offset = value.Subtract(target);
        if (offset.IsZero && velocity.IsZero)
        {
            return target;
        }

        TPoint moved = target.Add(step.Offset(offset, velocity));
        if (!moved.IsFinite || moved.Subtract(value).IsZero)
        {
            return Settle(state, target, moved, step.Offset(offset, velocity), step.Velocity(offset, velocity));
        }

        return SaveState(state, moved, step.Velocity(offset, velocity));
    }

    /// <summary>The fast path of <see cref="OnSphere"/>, for a value within the range of <see cref="ShortArcs"/> from its target.</summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint OnShortArc(in StateRows rows, TPoint target, in SpringStep step)
    {
        StateRows state = rows.Of<TKind>();
        TPoint value = state.Load<TPoint>(ValueRow), velocity = state.Load<TPoint>(VelocityRow);
        if (ShortArcs.TryMeasure(value, target, default(TKind).IgnoresSign, out TPoint goal, out double versine))
        {
            // The offset and its rate are sums of two vectors: the parts of the value and of its velocity that are perpendicular to the
            // goal.
            double stretch = ShortArcs.ArcOverSine(versine, out double derivative), versineRate = -goal.Dot(velocity), stretchRate = derivative * versineRate;
            TPoint across = goal.ScaleAdd(versine - 1, value), acrossRate = goal.ScaleAdd(versineRate, velocity);
            double ofAcross = step.Offset<Number>(new(stretch), new(stretchRate)).Value, ofRate = step.Coupling * stretch;
            TPoint nextOffset = acrossRate.ScaleAdd(ofRate, across.Scale(ofAcross));
            TPoint nextRate = step.Velocity(across.Scale(stretch), across.ScaleAdd(stretchRate, acrossRate.Scale(stretch)));

            // The offset's squared length is expanded into dot products, which the processor can start before the series above has
            // finished.
            double mixed = Fused.MultiplyAdd(ofAcross, across.Dot(across), 2 * (1 - versine) * versineRate * ofRate);
            double square = Fused.MultiplyAdd(ofAcross, mixed, ofRate * ofRate * acrossRate.Dot(acrossRate));
            if (square is > RestShare * RestShare and <= ShortArcs.LargestSquare)
            {
                ShortExponential arc = new(square);
                return SaveState(state, arc.Value(goal, nextOffset), arc.Velocity(goal, nextOffset, nextRate));
            }

            if (square + nextRate.Dot(nextRate) <= RestShare * RestShare)
            {
                SaveState(state, goal, goal.Scale(0));
                return default(TKind).Align(goal, target);
            }
        }

        return OnSphere(state, target, step);
    }

    /// <summary>
    /// The step of a direction or a rotation. The state holds the velocity at the value rather than the rate of the offset, so that
    /// the motion stays smooth when the target, which is the offset's origin, moves.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint OnSphere(StateRows state, TPoint target, in SpringStep step)
    {
        TPoint value = state.Load<TPoint>(ValueRow);
        TPoint goal = Sphere.Direction(default(TKind).Align(value, target), out double goalLength);

        // A zero vector has no direction to turn from or to.
        if (!(goalLength > 0 && goal.IsFinite && value.IsFinite) || value.IsZero)
        {
            return Restart(state, target);
        }

        TPoint offset = Sphere.Logarithm(goal, value), rate = Tangents.LogarithmDerivative(goal, value, offset, state.Load<TPoint>(VelocityRow));
        TPoint nextOffset = step.Offset(offset, rate), moved = Sphere.Exponential(goal, nextOffset).Normalize();
        TPoint velocity = Tangents.ExponentialDerivative(goal, moved, nextOffset, step.Velocity(offset, rate));
        if (!(nextOffset.Dot(nextOffset) > RestShare * RestShare))
        {
            return Settle(state, default(TKind).Align(value, target), moved, nextOffset, velocity);
        }

        return SaveState(state, moved, velocity);
    }

    /// <summary>The step of an angle or a logarithmic number.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint ByKind(StateRows state, TPoint target, in SpringStep step)
    {
        TKind kind = default;
        TPoint value = state.Load<TPoint>(ValueRow), lastOrigin = state.Load<TPoint>(OriginRow);
        if (!value.IsFinite || !target.IsFinite)
        {
            return Restart(state, target);
        }

        // A logarithmic number that started on the other side of zero from its target moves linearly. It keeps that origin until the
        // target changes, so that its path does not depend on the frame in which it crosses zero.
        TPoint goal = kind.Align(value, target), origin = kind.CommonOrigin(goal, value);
        bool hasSameTarget = target.Subtract(state.Load<TPoint>(TargetRow)).IsZero;
        origin = hasSameTarget ? kind.CommonOrigin(origin, lastOrigin) : origin;

        TPoint toGoal = kind.Difference(origin, goal), offset = kind.Difference(origin, value).Subtract(toGoal);
        TPoint velocity = kind.Transport(lastOrigin, origin, state.Load<TPoint>(VelocityRow));
        TPoint nextOffset = step.Offset(offset, velocity), moved = kind.Finish(kind.Advance(origin, toGoal.Add(nextOffset)), target);
        origin.Store(state[OriginRow]);
        target.Store(state[TargetRow]);
        if (!moved.IsFinite || moved.Subtract(value).IsZero)
        {
            return Settle(state, target, moved, moved.Subtract(goal), step.Velocity(offset, velocity));
        }

        return SaveState(state, moved, step.Velocity(offset, velocity));
    }

    /// <summary>
    /// Handles a step that hardly moved or gave no finite value: the member comes to rest on the target, unless it is still in
    /// motion.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint Settle(StateRows state, TPoint target, TPoint moved, TPoint offset, TPoint velocity)
    {
        double reach = (RestShare * target.Length) + Precision.Double.AbsoluteStep();
        bool isAtRest = offset.Length <= reach && velocity.Length <= reach;
        return isAtRest || !moved.IsFinite ? Restart(state, target) : SaveState(state, moved, velocity);
    }

    /// <summary>Puts the member at rest on the target. A target that is not finite leaves the state as it was, if there is one.</summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint Restart(StateRows state, TPoint target)
    {
        TPoint value = state.Load<TPoint>(ValueRow);
        if (value.IsFinite && !target.IsFinite)
        {
            return value;
        }

        TPoint start = default(TKind).ZeroToIdentity(target);
        start.Store(state[OriginRow]);
        start.Store(state[TargetRow]);
        SaveState(state, default(TKind).IsUnit ? start.Normalize() : start, start.Scale(0));
        return start;
    }

    [MethodImpl(Jit.Inline)]
    private static TPoint SaveState(StateRows state, TPoint value, TPoint velocity)
    {
        value.Store(state[ValueRow]);
        velocity.Store(state[VelocityRow]);
        return value;
    }
}
