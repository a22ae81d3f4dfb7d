using System.Numerics;

namespace Interp.Benchmarks;

[Interpolatable]
public partial struct Quat
{
    public float X, Y, Z, W;
}

[Interpolatable]
public partial struct QuatD
{
    public double X, Y, Z, W;
}

[Interpolatable]
public partial struct Vec3
{
    public float X, Y, Z;
}

[Interpolatable(InterpolationKind.Direction)]
public partial struct Dir3
{
    public float X, Y, Z;
}

[Interpolatable]
public partial struct Pose
{
    public Vector3 Position;
    public Quaternion Rotation;
    public Vector3 Scale;
}

[Interpolatable]
public partial struct Snapshot
{
    public Vector3 Position;
    public Quaternion Rotation;
    public float Health;
    public int WeaponId;
}
