using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>How far a peer's result is from Interp's, for <see cref="Agreement"/>.</summary>
internal static class Difference
{
    public static double Between(float a, float b) => Math.Abs(a - b);

    public static double Between(Vector3 a, Vector3 b) => Vector3.Distance(a, b);

    public static double Between(Vector3 a, Vec3 b) => Between(a, new Vector3(b.X, b.Y, b.Z));

    public static double Between(GodotVec3 a, Vector3 b) => Between(new Vector3(a.X, a.Y, a.Z), b);

    /// <summary>q and -q are one rotation, and libraries differ in which they return.</summary>
    public static double Between(Quaternion a, Quaternion b) => Math.Min((a - b).Length(), (a + b).Length());

    public static double Between(GodotQuat a, Quaternion b) => Between(new Quaternion(a.X, a.Y, a.Z, a.W), b);

    public static double Between(Bone a, Bone b) => Between(a.Position, b.Position) + Between(a.Rotation, b.Rotation);

    public static double Between(Pose a, Pose b) => Between(a.Position, b.Position) + Between(a.Rotation, b.Rotation) + Between(a.Scale, b.Scale);

    public static double Between(Snapshot a, Snapshot b) =>
        Between(a.Position, b.Position) + Between(a.Rotation, b.Rotation) + Between(a.Health, b.Health) + Math.Abs(a.WeaponId - b.WeaponId);
}
