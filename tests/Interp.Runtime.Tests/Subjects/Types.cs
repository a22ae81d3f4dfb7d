using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable] public partial record struct Vec2(float X, float Y);

[Interpolatable] public partial record struct Vec3(float X, float Y, float Z);

[Interpolatable] public partial record struct Vec4(float X, float Y, float Z, float W);

[Interpolatable] public partial record struct Vec7(float A, float B, float C, float D, float E, float F, float G);

[Interpolatable] public partial record struct Vec2D(double X, double Y);

[Interpolatable] public partial record struct Vec3D(double X, double Y, double Z);

[Interpolatable] public partial record struct Vec4D(double X, double Y, double Z, double W);

[Interpolatable] public partial record struct Vec5D(double A, double B, double C, double D, double E);

[Interpolatable(InterpolationKind.Direction)] public partial record struct Dir2(float X, float Y);

[Interpolatable(InterpolationKind.Direction)] public partial record struct Dir3(float X, float Y, float Z);

[Interpolatable(InterpolationKind.Direction)] public partial record struct Dir4(float X, float Y, float Z, float W);

[Interpolatable(InterpolationKind.Direction)] public partial record struct Dir5(float A, float B, float C, float D, float E);

[Interpolatable(InterpolationKind.Direction)] public readonly partial record struct Dir2D(double X, double Y);

[Interpolatable(InterpolationKind.Direction)] public readonly partial record struct Dir3D(double X, double Y, double Z);

[Interpolatable(InterpolationKind.Direction)] public readonly partial record struct Dir4D(double X, double Y, double Z, double W);

[Interpolatable(InterpolationKind.Direction)] public readonly partial record struct Dir5D(double A, double B, double C, double D, double E);

[Interpolatable] public partial record struct Quat(float W, float X, float Y, float Z);

[Interpolatable] public readonly partial record struct QuatD(double X, double Y, double Z, double W);

[Interpolatable(InterpolationKind.Degrees)] public partial record struct Bearing(double Azimuth, double Elevation);

[Interpolatable]
public partial struct Snapshot
{
    public Vector3 Position;
    public Quaternion Rotation;
    [InterpolateAs(InterpolationKind.Direction)] public Vec3 Aim;
    [InterpolateAs(InterpolationKind.Degrees)] public float Heading;
    [InterpolateAs(InterpolationKind.Vector)] public byte Health;
    [InterpolateAs(InterpolationKind.Nearest)] public string Clip;
    public int WeaponId;
}
