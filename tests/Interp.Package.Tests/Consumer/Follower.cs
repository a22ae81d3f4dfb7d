using Godot;
using Interp;

namespace Consumer;

[InterpolatorFor(typeof(Quaternion))]
public static partial class GodotQuats
{
}

[Interpolatable]
public partial struct Pose
{
    public Vector3 Position;
    public Quaternion Rotation;
    public Color Tint;
}

public partial class Follower : Node3D
{
    [Export]
    public float HalfLife { get; set; } = 0.1f;

    public Pose Target { get; set; }

    // PropertyName is written by Godot's generator, and Interpolator by Interp's.
    public override void _Process(double delta) =>
        Quaternion = GodotQuats.Interpolator.Damp(Quaternion, Pose.Slerp(Target, Target, 0).Rotation, (float)Get(PropertyName.HalfLife), delta);
}
