using System.Runtime.CompilerServices;

namespace Interp.Benchmarks.Mono;

// Plain fields and an inlined constructor, as Unity's Vector3 and Quaternion have.
[Interpolatable]
public partial struct Vec3
{
    public float X, Y, Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3(float x, float y, float z)
    {
        X = x;
        Y = y;
        Z = z;
    }
}

[Interpolatable]
public partial struct Quat
{
    public float X, Y, Z, W;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quat(float x, float y, float z, float w)
    {
        X = x;
        Y = y;
        Z = z;
        W = w;
    }
}

[Interpolatable]
public partial struct Snapshot
{
    public Vec3 Position;
    public Quat Rotation;
    public float Health;
    public int WeaponId;
}
