namespace Interp.Analyzers.Libraries;

/// <summary>What a member of an outside library is for, where its name and signature do not tell.</summary>
internal enum MemberRole
{
    None,

    /// <summary>A callback that the engine runs once for each rendered frame.</summary>
    FrameCallback,

    /// <summary>A callback that the engine runs at a fixed rate.</summary>
    FixedCallback,

    /// <summary>A type that a coroutine yields to wait for the next fixed step.</summary>
    FixedStepWait,

    /// <summary>A type that a coroutine yields to wait for the next frame, as it does by yielding null.</summary>
    FrameWait,

    /// <summary>The time that the last frame took, as a number or a <c>TimeSpan</c>.</summary>
    FrameTime,

    /// <summary>The length of the fixed step, which is the same in every frame.</summary>
    FixedStepTime,

    /// <summary>The time since some start, which grows from frame to frame.</summary>
    Clock,

    /// <summary>A test that holds for one frame only, as when a key goes down.</summary>
    OneFrameEvent,

    /// <summary>The whole of a <c>TimeSpan</c> in some unit.</summary>
    TotalTime,

    /// <summary>One component of a <c>TimeSpan</c>, such as <c>Seconds</c>, which is a whole number and starts again at zero.</summary>
    TimeComponent,

    /// <summary>Reads or writes an object's position. All members of this role are views of the same state.</summary>
    Position,

    /// <summary>An object's velocity, or a move that sets it.</summary>
    Velocity,

    /// <summary>Reads or writes an object's rotation. These members and the object's angles are views of the same state.</summary>
    Rotation,

    /// <summary>One angle, or three Euler angles, worked out from a rotation, so that they jump by a turn.</summary>
    WrappedAngles,

    /// <summary>An object's angle or Euler angles, which hold what was put there and wrap once anything else turns it.</summary>
    StoredAngles,

    /// <summary>A method whose numbers are angles, apart from a weight, a rate and an axis.</summary>
    TakesAngles,

    /// <summary>A factory of quaternions from an axis and an angle.</summary>
    AxisAngleFactory,

    /// <summary>A factory that copies its arguments into the components.</summary>
    ComponentFactory,

    /// <summary>A blend of its first two arguments by the third, which it eases first.</summary>
    EasedLerp,

    /// <summary>A method that rotates a direction.</summary>
    RotatesDirection,

    /// <summary>A method that shortens a vector to at most a given length.</summary>
    LimitsLength,

    /// <summary>A random number from 0 to 1.</summary>
    RandomFraction,

    /// <summary>The smallest float above zero, in a field that is not a constant.</summary>
    SmallestFloat,

    /// <summary>A guard that throws unless its first argument is at most its second.</summary>
    RequiresAtMost,

    /// <summary>A guard that throws unless its first argument is at least its second.</summary>
    RequiresAtLeast,
}
