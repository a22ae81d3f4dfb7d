namespace Interp.Analyzers.Libraries;

/// <summary>
/// All that the rules and fixes know of outside libraries, beyond the common names in <see cref="MathNames"/>. No other file
/// names a library. To support another, add a row.
/// </summary>
internal static class KnownLibraries
{
    /// <summary>What Unity, Godot and Stride call approximately equal, next to 1.</summary>
    public const double Tolerance = 1e-6;

    public static readonly Library[] All =
    [
        new("System")
        {
            NormalizesZeroToNaN = true,
            Roles =
            [
                (MemberRole.TotalTime, "TimeSpan.TotalSeconds TimeSpan.TotalMilliseconds"),
                (MemberRole.TimeComponent, "TimeSpan.Milliseconds TimeSpan.Seconds TimeSpan.Minutes TimeSpan.Hours"),
                (MemberRole.TakesAngles, "CreateFromYawPitchRoll CreateRotationX CreateRotationY CreateRotationZ"),
                (MemberRole.AxisAngleFactory, "Quaternion.CreateFromAxisAngle"),
                (MemberRole.ComponentFactory, "Quaternion.Create Vector2.Create Vector3.Create Vector4.Create"),
                (MemberRole.RandomFraction, "Random.NextDouble Random.NextSingle"),
                (MemberRole.RequiresAtMost, "ThrowIfGreaterThan ThrowIfGreaterThanOrEqual"),
                (MemberRole.RequiresAtLeast, "ThrowIfLessThan ThrowIfLessThanOrEqual"),
            ],
        },
        new("UnityEngine")
        {
            Turn = Library.Degrees,
            SignOfZero = 1,
            HasRelativeTolerance = true,
            ClampsWeights = true,
            NormalizesAxis = true,
            MathClass = "Mathf",
            Clamp01Method = "Clamp01",
            LerpAngleMethod = "LerpAngle",
            SignedDegreesCode = "DeltaAngle(0, {0})",
            FrameTimeCode = "Time.unscaledDeltaTime",
            ToEulerCode = "eulerAngles",
            FromEulerMethod = "Euler",
            Roles =
            [
                (MemberRole.FrameCallback, "MonoBehaviour.Update MonoBehaviour.LateUpdate"),
                (MemberRole.FixedCallback, "MonoBehaviour.FixedUpdate MonoBehaviour.OnTriggerStay MonoBehaviour.OnCollisionStay "
                    + "MonoBehaviour.OnTriggerStay2D MonoBehaviour.OnCollisionStay2D"),
                (MemberRole.FixedStepWait, "WaitForFixedUpdate"),
                (MemberRole.FrameWait, "WaitForEndOfFrame"),
                (MemberRole.FrameTime, "Time.deltaTime Time.unscaledDeltaTime Time.smoothDeltaTime"),
                (MemberRole.FixedStepTime, "Time.fixedDeltaTime Time.fixedUnscaledDeltaTime"),
                (MemberRole.Clock, "Time.time Time.unscaledTime Time.realtimeSinceStartup Time.timeAsDouble"),
                (MemberRole.OneFrameEvent, "GetKeyDown GetKeyUp GetButtonDown GetButtonUp GetMouseButtonDown GetMouseButtonUp"),
                (MemberRole.Position, "position localPosition MovePosition SetPositionAndRotation"),
                (MemberRole.Velocity, "velocity linearVelocity CharacterController.Move CharacterController.SimpleMove"),
                (MemberRole.Rotation, "rotation localRotation MoveRotation SetPositionAndRotation "
                    + "Transform.forward Transform.up Transform.right"),
                (MemberRole.WrappedAngles, "eulerAngles Transform.localEulerAngles Quaternion.ToEuler Quaternion.ToEulerAngles"),
                (MemberRole.TakesAngles, "Quaternion.Euler Transform.Rotate Transform.RotateAround "
                    + "Mathf.LerpAngle Mathf.DeltaAngle Mathf.MoveTowardsAngle Mathf.SmoothDampAngle"),
                (MemberRole.AxisAngleFactory, "Quaternion.AngleAxis"),
                (MemberRole.RotatesDirection, "Transform.TransformDirection Transform.InverseTransformDirection"),
                (MemberRole.EasedLerp, "Mathf.SmoothStep"),
                (MemberRole.LimitsLength, "ClampMagnitude"),
                (MemberRole.RandomFraction, "Random.value"),
                (MemberRole.SmallestFloat, "Mathf.Epsilon"),
            ],
            OtherUnits = [(Library.Radians, "ToEuler ToEulerAngles")],
        },
        new("Unity.Mathematics")
        {
            Turn = Library.Radians,
            NormalizesZeroToNaN = true,
            MathClass = "math",
            Roles =
            [
                (MemberRole.TakesAngles, "quaternion.Euler quaternion.EulerXYZ quaternion.EulerXZY quaternion.EulerYXZ "
                    + "quaternion.EulerYZX quaternion.EulerZXY quaternion.EulerZYX RotateX RotateY RotateZ"),
                (MemberRole.AxisAngleFactory, "quaternion.AxisAngle"),
                (MemberRole.RandomFraction, "Random.NextFloat Random.NextDouble"),
            ],
        },
        new("Godot")
        {
            Turn = Library.Radians,
            NormalizesAxis = true,
            MathClass = "Mathf",
            LerpAngleMethod = "LerpAngle",
            SignedDegreesCode = "RadToDeg({0})",
            FrameTimeCode = "(float)GetProcessDeltaTime()",
            ToEulerCode = "GetEuler()",
            FromEulerMethod = "FromEuler",
            EulerOrders = new("Yxz", ToEulerMethod: "GetEuler", FactoryType: "Basis", ToQuaternionMethod: "GetRotationQuaternion"),
            Roles =
            [
                (MemberRole.FrameCallback, "Node._Process"),
                (MemberRole.FixedCallback, "Node._PhysicsProcess RigidBody2D._IntegrateForces RigidBody3D._IntegrateForces"),
                (MemberRole.FrameTime, "Node.GetProcessDeltaTime"),
                (MemberRole.FixedStepTime, "Node.GetPhysicsProcessDeltaTime"),
                (MemberRole.OneFrameEvent, "Input.IsActionJustPressed Input.IsActionJustReleased"),
                (MemberRole.Position, "Position GlobalPosition"),
                (MemberRole.WrappedAngles, "GlobalRotation GlobalRotationDegrees Vector2.Angle Vector2.AngleToPoint GetEuler"),
                (MemberRole.StoredAngles, "Rotation RotationDegrees"),
                (MemberRole.TakesAngles, "FromEuler Rotate Rotated RotateX RotateY RotateZ Mathf.LerpAngle Mathf.AngleDifference"),
                (MemberRole.LimitsLength, "LimitLength"),
                (MemberRole.RandomFraction, "Randf"),
            ],
            OtherUnits = [(Library.Degrees, "RotationDegrees GlobalRotationDegrees")],
        },

        // MonoGame and FNA run Update at a fixed rate unless the game turns that off, so it is no callback of either kind.
        new("Microsoft.Xna")
        {
            NormalizesZeroToNaN = true,
            Roles =
            [
                (MemberRole.FrameTime, "GameTime.ElapsedGameTime"),
                (MemberRole.EasedLerp, "SmoothStep"),
                (MemberRole.TakesAngles, "CreateFromYawPitchRoll CreateRotationX CreateRotationY CreateRotationZ"),
                (MemberRole.AxisAngleFactory, "Quaternion.CreateFromAxisAngle"),
            ],
        },
        new("Stride")
        {
            NormalizesAxis = true,
            FrameTimeCode = "(float)Game.UpdateTime.Elapsed.TotalSeconds",
            Roles =
            [
                (MemberRole.FrameCallback, "SyncScript.Update"),
                (MemberRole.FrameTime, "GameTime.Elapsed GameTime.WarpElapsed"),
                (MemberRole.EasedLerp, "SmoothStep"),
                (MemberRole.TakesAngles, "RotationYawPitchRoll RotationX RotationY RotationZ"),
                (MemberRole.AxisAngleFactory, "Quaternion.RotationAxis"),
            ],
        },
        new("OpenTK")
        {
            Turn = Library.Radians,
            NormalizesSlerp = true,
            NormalizesAxis = true,
            NormalizesZeroToNaN = true,
            Roles =
            [
                (MemberRole.TakesAngles, "FromEulerAngles CreateRotationX CreateRotationY CreateRotationZ"),
                (MemberRole.AxisAngleFactory, "FromAxisAngle"),
            ],
        },
        new("Silk.NET")
        {
            NormalizesZeroToNaN = true,
            Roles =
            [
                (MemberRole.TakesAngles, "CreateFromYawPitchRoll CreateRotationX CreateRotationY CreateRotationZ"),
                (MemberRole.AxisAngleFactory, "Quaternion.CreateFromAxisAngle"),
            ],
        },
        new("BepuUtilities") { ClampsAcos = true },
    ];
}
