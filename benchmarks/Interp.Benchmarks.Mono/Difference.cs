namespace Interp.Benchmarks.Mono;

/// <summary>How far the peer's result is from Interp's, for <see cref="Agreement"/>.</summary>
internal static class Difference
{
    public static double Between(Vec3 a, Vec3 b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) + Math.Abs(a.Z - b.Z);

    public static double Between(Quat a, Quat b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) + Math.Abs(a.Z - b.Z) + Math.Abs(a.W - b.W);

    public static double Between(Snapshot a, Snapshot b) =>
        Between(a.Position, b.Position) + Between(a.Rotation, b.Rotation) + Math.Abs(a.Health - b.Health) + Math.Abs(a.WeaponId - b.WeaponId);
}
