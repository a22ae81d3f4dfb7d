using System.Numerics;
using static Interp.InterpolationKind;

namespace Interp.Runtime.Tests.Values;

/// <summary>Nothing but floats, so its span forms are vectorised across elements.</summary>
[Interpolatable] public partial record struct Pose(Vector3 Position, Quaternion Rotation, float Range);

[Interpolatable] public partial record struct PoseD(Vec3D Position, QuatD Rotation, double Range);

[Interpolatable] public partial record struct Actor(Pose Pose, int Id);

[Interpolatable(Degrees)] public partial record struct Gimbal(float Yaw, float Pitch);

[Interpolatable(Radians)] public partial record struct GimbalRadians(float Yaw, float Pitch);

[Interpolatable(Radians)] public partial record struct GimbalRadiansD(double Yaw, double Pitch);

[Interpolatable(Radians)] public partial record struct Knuckles(float A, float B, float C, float D, float E);

[Interpolatable(Radians)] public partial record struct KnucklesD(double A, double B, double C, double D, double E);

[Interpolatable] public partial record struct Wheel([InterpolateAs(Radians)] float Angle, int Id);

/// <summary>Its t is a double, although its wheel's angle is a float.</summary>
[Interpolatable] public partial record struct Cart(Wheel Wheel, [InterpolateAs(Radians)] float Steering, [InterpolateAs(Radians)] double Heading);

[InterpolatorFor(typeof(Vector3), Radians)] public static partial class EulerVectors;

public record struct ByteColor(byte R, byte G, byte B, byte A);

[InterpolatorFor(typeof(ByteColor))] public static partial class Colors;

[Interpolatable] public partial record struct Sprite(ByteColor Tint, float Size);

[Interpolatable(InterpolationKind.Vector)] public partial record struct Cell(int X, int Y);

[Interpolatable]
public partial record struct Score(
    [InterpolateAs(InterpolationKind.Vector)] int Points,
    [InterpolateAs(InterpolationKind.Vector)] long Ticks,
    [InterpolateAs(InterpolationKind.Vector)] ulong Distance);

[Interpolatable] public partial record struct Match(Score Score, float Clock);

[Interpolatable] public partial record struct MatchD(Score Score, double Clock);

[Interpolatable(Rotation)] public partial record struct Joint(float X, float Y, float Z, float W, int Bone);

[Interpolatable(Rotation)] public readonly partial record struct JointD(int Bone, double W, double X, double Y, double Z);
