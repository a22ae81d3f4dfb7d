using System.Runtime.CompilerServices;

namespace Interp.Benchmarks.Mono;

/// <summary>The peer: the usual formulas, in float and on components, with the shortest inlined.</summary>
internal static class Textbook
{
    /// <summary>The usual cosine above which slerp gives way to nlerp, to avoid dividing by a tiny sine.</summary>
    private const float NearlyParallel = 0.9995f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Lerp(Vec3 a, Vec3 b, float t) => new(a.X + ((b.X - a.X) * t), a.Y + ((b.Y - a.Y) * t), a.Z + ((b.Z - a.Z) * t));

    public static Quat Nlerp(Quat a, Quat b, float t)
    {
        float dot = (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z) + (a.W * b.W);
        float ofA = 1 - t, ofB = dot < 0 ? -t : t;
        float x = (ofA * a.X) + (ofB * b.X), y = (ofA * a.Y) + (ofB * b.Y), z = (ofA * a.Z) + (ofB * b.Z), w = (ofA * a.W) + (ofB * b.W);
        float scale = 1 / MathF.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        return new(x * scale, y * scale, z * scale, w * scale);
    }

    public static Quat Slerp(Quat a, Quat b, float t)
    {
        float cosine = (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z) + (a.W * b.W), sign = 1;
        if (cosine < 0)
        {
            cosine = -cosine;
            sign = -1;
        }

        if (cosine > NearlyParallel)
        {
            return Nlerp(a, b, t);
        }

        float angle = MathF.Acos(cosine), scale = 1 / MathF.Sin(angle);
        float ofA = MathF.Sin((1 - t) * angle) * scale, ofB = MathF.Sin(t * angle) * scale * sign;
        return new((ofA * a.X) + (ofB * b.X), (ofA * a.Y) + (ofB * b.Y), (ofA * a.Z) + (ofB * b.Z), (ofA * a.W) + (ofB * b.W));
    }

    public static Snapshot Slerp(Snapshot a, Snapshot b, float t) => new()
    {
        Position = Lerp(a.Position, b.Position, t),
        Rotation = Slerp(a.Rotation, b.Rotation, t),
        Health = a.Health + ((b.Health - a.Health) * t),
        WeaponId = t < 1 ? a.WeaponId : b.WeaponId,
    };

    public static Snapshot Damp(Snapshot current, Snapshot target, float rate, float deltaTime)
    {
        float t = 1 - MathF.Exp(-rate * deltaTime);
        return new()
        {
            Position = Lerp(current.Position, target.Position, t),
            Rotation = Slerp(current.Rotation, target.Rotation, t),
            Health = current.Health + ((target.Health - current.Health) * t),
            WeaponId = target.WeaponId,
        };
    }
}
