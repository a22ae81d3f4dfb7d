using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Seeded inputs. Each value has its own t, so that no work on t can be hoisted out of a loop.</summary>
internal static class Inputs
{
    public const int Count = 512;

    /// <summary>In seconds. Not a constant, so that the JIT cannot fold it into anyone's code.</summary>
    public static float HalfLife { get; set; } = 0.1f;

    public static float[] Between(float least, float most, int count = Count)
    {
        Random random = new(4);
        return [.. Enumerable.Range(0, count).Select(_ => float.Lerp(least, most, random.NextSingle()))];
    }

    /// <summary>Each side gets its numbers in the type that it takes.</summary>
    public static double[] AsDoubles(float[] numbers) => Array.ConvertAll(numbers, number => (double)number);

    /// <summary>The lengths of frames at 30 to 240 a second.</summary>
    public static float[] DeltaTimes() => Between(1f / 240, 1f / 30);

    public static Pairs<Snapshot> Snapshots()
    {
        Pairs<Vector3> positions = Pairs.OfFloats<Vector3>(Count);
        Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>(Count);
        return new(Snapshots(positions.A, rotations.A, seed: 5), Snapshots(positions.B, rotations.B, seed: 6), new Snapshot[Count]);
    }

    /// <summary>Rotations about random axes, by random angles up to a limit in radians.</summary>
    public static Quaternion[] Turns(int count, float largestAngle) =>
        [.. Pairs.OfFloats<Vector3>(count).B.Zip(Between(0, largestAngle, count), Quaternion.CreateFromAxisAngle)];

    private static Snapshot[] Snapshots(Vector3[] positions, Quaternion[] rotations, int seed)
    {
        Random random = new(seed);
        var snapshots = new Snapshot[Count];
        for (int i = 0; i < Count; i++)
        {
            snapshots[i] = new Snapshot { Position = positions[i], Rotation = rotations[i], Health = random.NextSingle(), WeaponId = random.Next(10) };
        }

        return snapshots;
    }
}
