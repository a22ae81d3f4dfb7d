using System.Numerics;
using Interp;

namespace QuickStart;

/// <summary>A unit vector, so it turns along the arc.</summary>
[Interpolatable(InterpolationKind.Direction)]
internal readonly partial record struct Heading(double X, double Y);

/// <summary>Its name and its components make it a rotation.</summary>
[Interpolatable]
internal readonly partial record struct Quat(double W, double X, double Y, double Z);

/// <summary>A composite: each member blends in its own way.</summary>
[Interpolatable]
internal partial struct Snapshot
{
    public Vector3 Position;
    public Quaternion Rotation;
    [InterpolateAs(InterpolationKind.Degrees)] public float Compass;
    public int WeaponId;
}
