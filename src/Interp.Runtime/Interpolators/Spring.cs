using Interp.Algorithms;

namespace Interp;

/// <summary>
/// A value that follows a target as if on a damped spring. Each member keeps its velocity when the target moves, and rotations,
/// directions and angles are pulled the short way round. The motion is solved exactly, so its path is the same at any frame rate.
/// The state is kept in double, whatever the members' types. It is not safe to share between threads.
/// </summary>
/// <remarks>
/// Stepped members take the target's values at once, and a part that appears or changes its length starts at rest on the target.
/// A member with an <c>[InterpolateWith]</c> method has no velocity. As in <c>Damp</c>, the method is called from the last result to the
/// target, with the share of the way that a time constant of the smooth time gives.
/// </remarks>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed class Spring<T>
{
    private readonly AlgorithmSet<T> type;
    private readonly MemberStates<T> states;
    private readonly double frequency, dampingRatio;
    private InterpolateWithSmoother<T> interpolateWith;

    internal Spring(AlgorithmSet<T> type, T initial, double smoothTime, double dampingRatio)
    {
        this.type = type;
        this.dampingRatio = dampingRatio;
        frequency = 2 / Math.Abs(smoothTime);
        states = new(type, Springing.Rows, initial: double.NaN);
        Value = Move(initial, phase: 0);
    }

    /// <summary>Where the spring is. Changing an object or a collection in it does not move the spring.</summary>
    public T Value { get; private set; }

    /// <summary>Lets time pass while the target stays where it is. A member of the target that is not finite leaves that member as it was.</summary>
    /// <returns>The new <see cref="Value"/>.</returns>
    /// <exception cref="ArgumentException">The time is negative or NaN.</exception>
    public T Update(T target, double deltaTime)
    {
        Require.NotNegative(deltaTime, nameof(deltaTime));
        return Value = Move(target, deltaTime == 0 ? 0 : frequency * deltaTime);
    }

    /// <summary>Puts the spring at rest on a value, as for a camera cut.</summary>
    public void Reset(T value)
    {
        states.Reset();
        interpolateWith = default;
        Value = Move(value, phase: 0);
    }

    private T Move(in T target, double phase)
    {
        Springing operation = new(states.RowsFor(target), phase, dampingRatio);
        return type.IsRegular(target)
            ? type.Walk(ref operation, target, target, 1)
            : interpolateWith.Next(type, states, type.Walk(ref operation, target, target, 1), share: 1 - Math.Exp(-phase / 2));
    }
}
