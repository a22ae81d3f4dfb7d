using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// One step of the One Euro filter for one member: a low-pass filter whose cutoff rises with the member's speed.
/// As in the authors' own code, the velocity is measured from the last filtered value.
/// </summary>
internal static class OneEuro<TKind, TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    /// <summary>
    /// The rows of the state. Each member keeps the time of its last finite sample, as the first number of that row, since one member
    /// can be NaN while others are not.
    /// </summary>
    private const int ValueRow = 0, VelocityRow = 1, TimeRow = 2;

    /// <summary>A velocity that has died away to this square is made zero, because arithmetic on the tiniest doubles is slow.</summary>
    private const double StillSquare = 1e-280;

    /// <summary>Converts an arc on the sphere to an angle. A rotation turns by twice the arc of its quaternion.</summary>
    private static double SpeedPerArc
    {
        [MethodImpl(Jit.Inline)]
        get => default(TKind).IgnoresSign ? 2 : 1;
    }

    [MethodImpl(Jit.Inline)]
    public static TPoint Step(StateRows state, TPoint sample, double time, in Cutoffs cutoffs, Precision precision)
    {
        if (default(TKind).IsUnit)
        {
            return OnShortArc(state, sample, time, cutoffs);
        }

        if (!default(TKind).IsLinear)
        {
            return ByKind(state, sample, time, cutoffs);
        }

        // The ordinary cases of ByKind, which are short enough to inline: a member that moves, and one that has long been still.
        TPoint value = state.Load<TPoint>(ValueRow), delta = sample.Subtract(value);
        double elapsed = time - state[TimeRow][0];
        TPoint velocity = NextVelocity(state.Load<TPoint>(VelocityRow), delta, elapsed, cutoffs);
        double square = velocity.Dot(velocity), gain = cutoffs.Gain(Math.Sqrt(square), elapsed);
        if (square >= StillSquare && gain is > 0 and < 1)
        {
            // The state is a double, so its rounding cannot stall a float member short of the sample.
            if (precision.IsFloat())
            {
                return SaveState(state, delta.ScaleAdd(gain, value), velocity, time);
            }

            if (Approach<TKind>.TryLerp(value, sample, gain, Precision.Double, out TPoint moved))
            {
                return SaveState(state, moved, velocity, time);
            }
        }

        return square < StillSquare && delta.IsZero ? SaveState(state, value, delta, time) : ByKind(state, sample, time, cutoffs);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint ByKind(StateRows state, TPoint sample, double time, in Cutoffs cutoffs)
    {
        TKind kind = default;
        TPoint value = state.Load<TPoint>(ValueRow), velocity = state.Load<TPoint>(VelocityRow);
        TPoint goal = kind.Align(value, sample), origin = kind.CommonOrigin(value, goal);

        // The velocity is kept as a step from the value itself.
        velocity = kind.Transport(value, origin, velocity);
        double gain = Gain(kind.Difference(origin, goal).Subtract(kind.Difference(origin, value)), ref velocity, time - state[TimeRow][0], cutoffs);
        if (gain is not (> 0 and < 1) || !velocity.IsFinite)
        {
            return HoldOrRestart(state, sample, time, gain);
        }

        TPoint moved = Approach<TKind>.Step(value, sample, gain, Precision.Double);
        return SaveState(state, moved, kind.Transport(origin, moved, velocity), time);
    }

    /// <summary>The fast path of <see cref="OnSphere"/>, for a sample within the range of <see cref="ShortArcs"/> from the value.</summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint OnShortArc(in StateRows rows, TPoint sample, double time, in Cutoffs cutoffs)
    {
        StateRows state = rows.Of<TKind>();
        TPoint value = state.Load<TPoint>(ValueRow), velocity = state.Load<TPoint>(VelocityRow);
        if (ShortArcs.TryMeasure(value, sample, default(TKind).IgnoresSign, out TPoint goal, out double versine))
        {
            // This restates Gain. Its lengths are expanded into dot products, which the processor can start before the series has
            // finished.
            TPoint across = value.ScaleAdd(versine - 1, goal);
            double elapsed = time - state[TimeRow][0], kept = cutoffs.ShareOfVelocityKept(elapsed);
            double acrossSquare = across.Dot(across), stretch = ShortArcs.ArcOverSine(versine, out _), pull = cutoffs.OfVelocity * stretch;
            double square = Fused.MultiplyAdd(pull, Fused.MultiplyAdd(pull, acrossSquare, 2 * across.Dot(velocity)), velocity.Dot(velocity));
            double gain = cutoffs.Gain(SpeedPerArc * kept * Math.Sqrt(Math.Abs(square)), elapsed);
            if (gain > 0)
            {
                ShortExponential arc = new(gain * gain * (stretch * stretch * acrossSquare));
                TPoint step = across.Scale(gain * stretch);
                velocity = across.ScaleAdd(pull, velocity).Scale(square < StillSquare ? 0 : kept);
                return SaveState(state, arc.Value(value, step), arc.Transport(value, step, velocity), time);
            }
        }

        return OnSphere(state, sample, time, cutoffs);
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint OnSphere(StateRows state, TPoint sample, double time, in Cutoffs cutoffs)
    {
        TPoint value = Sphere.Direction(state.Load<TPoint>(ValueRow), out double length), velocity = state.Load<TPoint>(VelocityRow);
        TPoint goal = Sphere.Direction(default(TKind).Align(value, sample), out double goalLength), delta = Sphere.Logarithm(value, goal);
        double gain = Gain(delta, ref velocity, time - state[TimeRow][0], cutoffs);

        // A zero vector has no direction to turn from or to.
        if (!(gain > 0 && length * goalLength > 0))
        {
            return HoldOrRestart(state, sample, time, gain);
        }

        TPoint moved = Sphere.Exponential(value, delta.Scale(gain));
        return SaveState(state, moved, Tangents.Transport(value, moved, velocity), time);
    }

    /// <summary>
    /// Updates the smoothed velocity from the step to the sample, and returns the share of that step to take. NaN if the state or the
    /// sample is NaN.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static double Gain(TPoint delta, ref TPoint velocity, double elapsed, in Cutoffs cutoffs)
    {
        velocity = NextVelocity(velocity, delta, elapsed, cutoffs);
        double square = velocity.Dot(velocity);
        if (square < StillSquare)
        {
            velocity = velocity.Scale(0);
        }

        return cutoffs.Gain(SpeedPerArc * Math.Sqrt(square), elapsed);
    }

    /// <summary>
    /// Low-pass filters the velocity <c>delta / elapsed</c>. The formula is multiplied out so that it never divides by a tiny time.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static TPoint NextVelocity(TPoint velocity, TPoint delta, double elapsed, in Cutoffs cutoffs) =>
        delta.ScaleAdd(cutoffs.OfVelocity, velocity).Scale(cutoffs.ShareOfVelocityKept(elapsed));

    /// <summary>
    /// A lost sample, or one at the same time as the last, leaves the state as it was. In any other odd case the filter starts at the
    /// sample.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    private static TPoint HoldOrRestart(StateRows state, TPoint sample, double time, double gain)
    {
        TPoint value = state.Load<TPoint>(ValueRow);
        if (value.IsFinite && (gain == 0 || !sample.IsFinite))
        {
            return value;
        }

        TPoint start = default(TKind).ZeroToIdentity(sample);
        SaveState(state, default(TKind).IsUnit ? start.Normalize() : start, start.Scale(0), time);
        return start;
    }

    [MethodImpl(Jit.Inline)]
    private static TPoint SaveState(StateRows state, TPoint value, TPoint velocity, double time)
    {
        value.Store(state[ValueRow]);
        velocity.Store(state[VelocityRow]);
        state[TimeRow].Set(0, time);
        return value;
    }
}
