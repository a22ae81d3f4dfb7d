namespace Interp.Benchmarks.Mono;

/// <summary>Seeded inputs. Each value has its own t, so that no work on t can be hoisted out of a loop.</summary>
internal static class Inputs
{
    public const int Count = 512;

    public static float[] Between(float least, float most) => Many(seed: 3, random => least + ((most - least) * (float)random.NextDouble()));

    public static Vec3[] Positions(int seed) => Many(seed, Position);

    public static Quat[] Rotations(int seed) => Many(seed, Rotation);

    public static Snapshot[] Snapshots(int seed) => Many(seed, random => new Snapshot
    {
        Position = Position(random),
        Rotation = Rotation(random),
        Health = (float)random.NextDouble(),
        WeaponId = random.Next(10),
    });

    private static T[] Many<T>(int seed, Func<Random, T> next)
    {
        Random random = new(seed);
        return Enumerable.Range(0, Count).Select(_ => next(random)).ToArray();
    }

    private static Vec3 Position(Random random) => new(Gaussian(random), Gaussian(random), Gaussian(random));

    /// <summary>Normalised Gaussians are uniform on the sphere.</summary>
    private static Quat Rotation(Random random)
    {
        double x = Gaussian(random), y = Gaussian(random), z = Gaussian(random), w = Gaussian(random);
        double length = Math.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        return new((float)(x / length), (float)(y / length), (float)(z / length), (float)(w / length));
    }

    private static float Gaussian(Random random) =>
        (float)(Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble()));
}
