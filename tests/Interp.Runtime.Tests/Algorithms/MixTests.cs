using System.Numerics;
using CsCheck;

namespace Interp.Runtime.Tests;

public class MixTests
{
    [Fact]
    public void MixIgnoresOrderAndSignsEvenWhenWeightsTie() =>
        Gen.Select(Inputs.Rotation.Array[5], Gen.Int[1, 2].Array[5], Inputs.Source).ForAll(sample =>
        {
            (QuatD[] values, int[] weights, Random random) = sample;
            int[] order = [0, 1, 2, 3, 4];
            random.Shuffle(order);
            Expect.SameRotation(
                QuatD.Interpolator.Mix(values, [.. weights.Select(weight => (double)weight)]),
                QuatD.Interpolator.Mix([.. order.Select(i => random.Next(2) == 0 ? values[i] : values[i].Negated())], [.. order.Select(i => 7.0 * weights[i])]),
                1e-14);
        });

    [Fact]
    public void MixOfTwoIsNlerp() =>
        Gen.Select(Inputs.Rotation, Inputs.Rotation, Inputs.Uniform(0, 1)).ForAll(sample =>
        {
            (QuatD a, QuatD b, double t) = sample;
            double[] expected = Exact.Blend("Nlerp", InterpolationKind.Rotation, a.Components(), b.Components(), t);
            Expect.SameRotation(new(expected[0], expected[1], expected[2], expected[3]), QuatD.Interpolator.Mix([a, b], [1 - t, t]), 1e-15);
        });

    [Fact]
    public void VectorsAreNotNormalisedAndDirectionsThatCancelStillAre()
    {
        Assert.Equal(new Vec2D(1, 6), Vec2D.Interpolator.Mix([new(4, 0), new(0, 8)], [1, 3]));
        Dir3D between = Dir3D.Interpolator.Mix([new(0, 0, 1), new(0, 0, -1)], [1, 1]);
        Expect.Near([1, 0], [between.Components().Norm(), between.Z], 1e-15);
    }

    [Fact]
    public void EachMemberOfACompositeMixesInItsOwnWay()
    {
        Snapshot light = new() { Position = new(4, 0, 0), Rotation = -Quaternion.Identity, Aim = new(1, 0, 0), Heading = 350, Health = 10, Clip = "idle", WeaponId = 1 };
        Snapshot heavy = new() { Position = new(0, 4, 0), Rotation = Quaternion.Identity, Aim = new(0, 1, 0), Heading = 10, Health = 21, Clip = "run", WeaponId = 2 };
        Snapshot mixed = Snapshot.Interpolator.Mix([light, heavy], [1, 3]);
        Assert.Equal((new Vector3(1, 3, 0), Quaternion.Identity, 5f, (byte)18, "run", 2), (mixed.Position, mixed.Rotation, mixed.Heading, mixed.Health, mixed.Clip, mixed.WeaponId));
        Expect.Near([1 / Math.Sqrt(10), 3 / Math.Sqrt(10)], [mixed.Aim.X, mixed.Aim.Y], 1e-7);
    }
}
