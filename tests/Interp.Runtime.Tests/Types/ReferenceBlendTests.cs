using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable(InterpolationKind.Composite)]
public partial record struct Skeleton(Vector3 Root, Quaternion[] Joints, List<float> Shapes, Finger Thumb, int Id);

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Rig
{
    public Rig(int bones) => Bones = new float[bones];

    public float[] Bones { get; }

    public List<float> Shapes { get; } = [];

    public float Scale { get; set; }
}

[Interpolatable]
public sealed partial class Socket(int id)
{
    [InterpolateAs(InterpolationKind.Step)]
    public int Id { get; } = id;

    public float Load { get; set; }
}

[Interpolatable]
public sealed partial class Board(int id)
{
    public readonly Socket Socket = new(id);
}

/// <summary>The generated blends of classes, and of structs that hold collections or objects.</summary>
public class ReferenceBlendTests
{
    [Theory]
    [InlineData(0, 0.25f)]
    [InlineData(1, 0.5f)]
    [InlineData(5, 0f)]
    [InlineData(17, 1f)]
    [InlineData(64, 0.75f)]
    [InlineData(1000, 0.125f)]
    [InlineData(33, 1.5f)]
    [InlineData(33, -0.5f)]
    public void EveryMemberIsBlendedAndNothingIsShared(int joints, float t)
    {
        Hand a = Hands.At(1, joints), b = Hands.At(3, joints), destination = new();

        Hand.Slerp(a, b, t, destination);

        Assert.All([Hand.Slerp(a, b, t), Hand.Interpolator.Interpolate(a, b, t), destination], result =>
        {
            Hands.AssertNear(Hands.At(1 + (2 * t), joints), result);
            Hands.AssertShareNothing(a, result);
            Hands.AssertShareNothing(b, result);
        });
        Assert.Equal(Hands.Numbers(Hands.At(1, joints)), Hands.Numbers(a));
        Assert.Equal(Hands.Numbers(Hands.At(3, joints)), Hands.Numbers(b));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void LerpAndNlerpKeepRotationsUnit(int joints)
    {
        Hand a = Hands.At(0, joints), b = Hands.At(8, joints);

        Assert.All([Hand.Lerp(a, b, 0.25f), Hand.Nlerp(a, b, 0.25f)], result =>
        {
            Assert.Equal(0, (Quaternion.Lerp(a.Joints[2], b.Joints[2], 0.25f) - result.Joints[2]).Length(), 1e-6);
            Assert.Equal(0, (Quaternion.Lerp(a.Bones[2].Rotation, b.Bones[2].Rotation, 0.25f) - result.Bones[2].Rotation).Length(), 1e-6);
        });
    }

    [Theory]
    [InlineData(0.5f)]
    [InlineData(1f)]
    public void NullsAndUnequalLengthsStepWhileTheRestBlends(float t)
    {
        Hand a = Hands.At(0, joints: 2), b = Hands.At(2, joints: 3), stepped = t < 1 ? a : b;
        (a.Pinch, b.Thumb, a.Weights) = (null, null, [9]);
        Hand expected = Hands.At(2 * t), destination = Hands.At(5, joints: 7);
        (expected.Joints, expected.Bones, expected.Pinch, expected.Thumb, expected.Weights) = (stepped.Joints, stepped.Bones, stepped.Pinch, stepped.Thumb, stepped.Weights);

        Hand.Slerp(a, b, t, destination);

        Assert.All([Hand.Slerp(a, b, t), destination], result =>
        {
            Hands.AssertNear(expected, result);
            Hands.AssertShareNothing(stepped, result);
        });
    }

    [Fact]
    public void ANullEndSteps()
    {
        Hand hand = Hands.At(1), destination = new();

        Hand.Slerp(hand, null, 0.9f, destination);

        Assert.Null(Hand.Slerp(null, hand, 0.9f));
        Assert.Null(Hand.Slerp(null, null, 0.5f));
        Assert.All([Hand.Slerp(null, hand, 1), Hand.Slerp(hand, null, 0.9f), destination], result =>
        {
            Assert.Equal(Hands.Numbers(hand), Hands.Numbers(result));
            Hands.AssertShareNothing(hand, result);
        });
        Assert.Throws<ArgumentNullException>("a", () => Hand.Slerp(null, hand, 0.5f, destination));
        Assert.Throws<ArgumentNullException>("b", () => Hand.Slerp(hand, null, 1, destination));
        Assert.Throws<ArgumentNullException>("destination", () => Hand.Slerp(hand, hand, 1, (Hand)null));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    [InlineData("another")]
    public void ADestinationKeepsItsCollectionsAndObjects(string which)
    {
        Hand a = Hands.At(0, 64), b = Hands.At(4, 64), other = Hands.At(9, 64);
        Hand destination = which switch { "a" => a, "b" => b, _ => other };
        object[] before = [.. Hands.References(destination)];

        Hand.Slerp(a, b, 0.25f, destination);

        Hands.AssertNear(Hands.At(1, 64), destination);
        Assert.Equal(before, Hands.References(destination), ReferenceEqualityComparer.Instance);
    }

    [Fact]
    public void ADestinationThatFitsCostsNoAllocation()
    {
        Hand a = Hands.At(0, 64), b = Hands.At(4, 64), shorter = Hands.At(4, 3), destination = Hands.At(9, 64);
        a.Weights = b.Weights = shorter.Weights = default;

        Expect.NoAllocation(() => Hand.Slerp(a, b, 0.25f, destination));
        Expect.NoAllocation(() => Hand.Slerp(a, shorter, 0.25f, destination));
        Expect.NoAllocation(() => Hand.Nlerp(a, b, 0.25f, a));
    }

    [Fact]
    public void WhatADestinationSharesWithAnInputIsReplacedAndNotWrittenTo()
    {
        Hand a = Hands.At(0), b = Hands.At(4), destination = Hands.At(9);
        (destination.Joints, destination.Bones, destination.Thumb, destination.Others[0]) = (a.Joints, b.Bones, a.Thumb, b.Others[0]);

        Hand.Slerp(a, b, 0.5f, destination);

        Hands.AssertNear(Hands.At(2), destination);
        Assert.Equal(Hands.Numbers(Hands.At(0)), Hands.Numbers(a));
        Assert.Equal(Hands.Numbers(Hands.At(4)), Hands.Numbers(b));
    }

    [Fact]
    public void AStructIsWrittenInPlaceOnlyIfItIsTheSameVariable()
    {
        Skeleton a = SkeletonAt(0), b = SkeletonAt(4), copy = a;
        Quaternion[] joints = a.Joints;

        Skeleton.Slerp(a, b, 0.5f, ref copy);

        Assert.Equal((0, 0, 0), (a.Joints[0].Z, a.Shapes[0], a.Thumb.Curl));
        Assert.Equal((2, 2, 2), (copy.Root.X, copy.Shapes[0], copy.Thumb.Curl));
        Expect.NoAllocation(() => Skeleton.Slerp(a, b, 0.5f, ref copy));

        Skeleton.Slerp(a, b, 0.25f, ref a);

        Assert.Same(joints, a.Joints);
        Assert.Equal(Math.Sin(0.25), a.Joints[0].Z, 1e-6);
    }

    [Fact]
    public void SpanFormsReuseTheirDestinationsButNeverAnInputsObjects()
    {
        Hand[] a = [Hands.At(0), Hands.At(1), null], b = [Hands.At(2), Hands.At(5), null], results = [Hands.At(7), a[1], Hands.At(7)];
        Hand kept = results[0];

        Hand.Slerp(a, b, 0.5f, results);

        Assert.Same(kept, results[0]);
        Hands.AssertNear(Hands.At(1), results[0]);
        Hands.AssertNear(Hands.At(3), results[1]);
        Assert.Null(results[2]);
        Hands.AssertNear(Hands.At(1), a[1]);

        Hand.Slerp(a[0], b[0], [0.25f, 0.5f, 0.75f], results);
        Hands.AssertNear(Hands.At(1.5), results[2]);

        kept = a[1];
        Hand.Slerp(a, b, [0.5f, 0.25f, 0], a);
        Hands.AssertNear(Hands.At(1), kept);
        Hands.AssertNear(Hands.At(2), a[1]);
    }

    [Fact]
    public void AReadOnlyCollectionIsFilledWhereItFits()
    {
        Rig a = new(2) { Bones = { [1] = 2 }, Shapes = { 0, 4 } }, b = new(2) { Bones = { [1] = 4 }, Shapes = { 2, 6 }, Scale = 8 }, destination = new(2);

        Rig.Lerp(a, b, 0.5f, destination);

        Assert.All([destination, Rig.Lerp(a, b, 0.5f)], result => Assert.Equal([0, 3, 1, 5, 4], [.. result.Bones, .. result.Shapes, result.Scale]));
        Expect.BadArgument("destination", "read-only member", () => Rig.Lerp(a, b, 0.5f, new Rig(3)));
    }

    [Fact]
    public void AnObjectInADestinationKeepsItsReadOnlyMembers()
    {
        Board destination = new(3);

        Board.Lerp(new(1), new(2) { Socket = { Load = 8 } }, 0.25f, destination);

        Assert.Equal((3, 2), (destination.Socket.Id, destination.Socket.Load));
    }

    [Theory]
    [InlineData(0.5f)]
    [InlineData(1f)]
    public void UnequalLengthsDoNotWriteToElementsThatAnInputHolds(float t)
    {
        Hand a = Hands.At(0), b = Hands.At(4), destination = Hands.At(9);
        (t < 1 ? b : a).Others = [.. (t < 1 ? b : a).Others, new()];
        (Hand stepped, Hand other) = t < 1 ? (a, b) : (b, a);
        destination.Others = other.Others[..3];
        double[] before = Hands.Numbers(other);

        Hand.Slerp(a, b, t, destination);

        Assert.Equal(before, Hands.Numbers(other));
        Assert.Equal(stepped.Others[2].Curl, destination.Others[2].Curl);
    }

    private static Skeleton SkeletonAt(float x) => new(new(x, 0, 0), [Hands.Turn(x / 2)], [x], new() { Curl = x }, Id: 1);
}
