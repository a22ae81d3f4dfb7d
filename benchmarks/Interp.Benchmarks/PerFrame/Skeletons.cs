using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A plain struct, as an engine declares it.</summary>
public record struct Bone(Vector3 Position, Quaternion Rotation)
{
    public static Bone BlendByHand(in Bone from, in Bone to, float t) =>
        new(Vector3.Lerp(from.Position, to.Position, t), Quaternion.Slerp(from.Rotation, to.Rotation, t));
}

[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public sealed partial class Skeleton
{
    public Bone Root { get; set; }

    public Bone[] Bones { get; set; } = [];

    public float Confidence { get; set; }

    public int Id { get; set; }
}

/// <summary>Two skeletons and an existing one to blend them into. Each blend has its own t.</summary>
public abstract class Skeletons
{
    private const int Blends = 16;

    private readonly Skeleton a, b, destination;
    private readonly float[] fractions = Inputs.Between(0, 1, Blends);

    protected Skeletons(int bones)
    {
        Pairs<Vector3> positions = Pairs.OfFloats<Vector3>(bones);
        Pairs<Quaternion> rotations = Pairs.OfFloats<Quaternion>(bones);
        a = Of(positions.A, rotations.A);
        b = Of(positions.B, rotations.B);
        destination = Of(positions.Results, rotations.Results);
    }

    [GlobalSetup]
    public void Check()
    {
        Agreement.Require(ByHand, Interp, destination.Bones, Difference.Between);
        Agreement.Require(ByHand, InterpTry, destination.Bones, Difference.Between);
    }

    [Benchmark(OperationsPerInvoke = Blends, Baseline = true)]
    public void ByHand()
    {
        foreach (float fraction in fractions)
        {
            float t = Math.Clamp(fraction, 0, 1);
            (Bone[] from, Bone[] to, Bone[] results) = (a.Bones, b.Bones, destination.Bones);
            for (int i = 0; i < results.Length; i++)
            {
                results[i] = Bone.BlendByHand(from[i], to[i], t);
            }

            destination.Root = Bone.BlendByHand(a.Root, b.Root, t);
            destination.Confidence = float.Lerp(a.Confidence, b.Confidence, t);
            destination.Id = t < 1 ? a.Id : b.Id;
        }
    }

    [Benchmark(OperationsPerInvoke = Blends)]
    public void Interp()
    {
        foreach (float fraction in fractions)
        {
            Skeleton.Slerp(a, b, fraction, destination);
        }
    }

    [Benchmark(OperationsPerInvoke = Blends)]
    public void InterpTry()
    {
        foreach (float fraction in fractions)
        {
            Skeleton.TrySlerp(a, b, fraction, destination);
        }
    }

    private static Skeleton Of(Vector3[] positions, Quaternion[] rotations) =>
        new() { Root = new(positions[0], rotations[0]), Bones = [.. positions.Zip(rotations, (position, rotation) => new Bone(position, rotation))] };
}

public class Slerp64Bones() : Skeletons(64);

public class Slerp640Bones() : Skeletons(640);
