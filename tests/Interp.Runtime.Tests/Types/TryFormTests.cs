using System.Numerics;

namespace Interp.Runtime.Tests;

/// <summary><c>TryLerp</c>, <c>TryNlerp</c> and <c>TrySlerp</c> blend as the plain forms do, but refuse ends that those would step between.</summary>
public class TryFormTests
{
    private static readonly Dictionary<string, Action<Hand>> Mismatches = new()
    {
        ["a shorter array"] = hand => hand.Joints = hand.Joints[1..],
        ["a null array"] = hand => hand.Joints = null,
        ["a longer list"] = hand => hand.Bones.Add(default),
        ["a null list"] = hand => hand.Bones = null,
        ["a shorter immutable array"] = hand => hand.Weights = [1],
        ["a default immutable array"] = hand => hand.Weights = default,
        ["a null number"] = hand => hand.Pinch = null,
        ["a null object"] = hand => hand.Thumb = null,
        ["an object's array"] = hand => hand.Thumb.Tips = [],
        ["an element that is not null"] = hand => hand.Others[1] = new(),
        ["a null in place of an empty array"] = hand => hand.Others[0].Tips = null,
        ["an empty array in place of a null, in the last element"] = hand => hand.Others[2].Tips = [],
        ["more elements that step"] = hand => hand.Labels = ["left", "open"],
    };

    public static TheoryData<string> MismatchNames => [.. Mismatches.Keys];

    [Theory]
    [InlineData(0, 0.25f)]
    [InlineData(40, 0.75f)]
    [InlineData(5, 1.5f)]
    public void EndsThatPairUpAreBlended(int joints, float t)
    {
        Hand a = Hands.At(1, joints), b = Hands.At(3, joints), destination = new();

        Assert.True(Hand.TrySlerp(a, b, t, destination));
        Assert.True(Hand.TrySlerp(a, b, t, out Hand made));

        Assert.All([destination, made], result =>
        {
            Hands.AssertNear(Hands.At(1 + (2 * t), joints), result);
            Hands.AssertShareNothing(a, result);
            Hands.AssertShareNothing(b, result);
        });
    }

    [Theory]
    [MemberData(nameof(MismatchNames))]
    public void AMismatchAtEitherEndIsRefusedAndNothingIsWritten(string mismatch)
    {
        Hand whole = Hands.At(1), odd = Hands.At(3), destination = Hands.At(7);
        Mismatches[mismatch](odd);

        Assert.False(Hand.TrySlerp(whole, odd, 0.5f, destination));
        Assert.False(Hand.TryLerp(odd, whole, 0, destination));
        Assert.False(Hand.TryNlerp(whole, odd, 1, out Hand made));

        Assert.Null(made);
        Assert.Equal(Hands.Numbers(Hands.At(7)), Hands.Numbers(destination));
    }

    [Theory]
    [MemberData(nameof(MismatchNames))]
    public void EndsThatAreOddInTheSameWayPairUp(string mismatch)
    {
        Hand a = Hands.At(1), b = Hands.At(3);
        Mismatches[mismatch](a);
        Mismatches[mismatch](b);

        Assert.True(Hand.TrySlerp(a, b, 0.5f, out Hand made));
        Assert.Equal(0.5f, made.Confidence);
    }

    [Fact]
    public void ANullEndIsRefusedEvenBesideAnother()
    {
        Finger finger = new() { Curl = 3 }, destination = new() { Curl = 7 };

        Assert.False(Finger.TryLerp(finger, null, 0, destination));
        Assert.False(Finger.TryLerp(null, finger, 1, destination));
        Assert.False(Finger.TryLerp(null, null, 0.5f, out _));
        Assert.Equal(7, destination.Curl);
    }

    [Fact]
    public void EachFormUsesTheMethodOfItsName()
    {
        Hand a = Hands.At(0), b = Hands.At(6), lerped = new();

        Hand.TryLerp(a, b, 0.25f, lerped);
        Hand.TryNlerp(a, b, 0.25f, out Hand nlerped);

        // The wrist turns by 2 rad, so its quaternion by 1, and nlerp follows the chord of that arc.
        double alongChord = Math.Atan2(0.25 * Math.Sin(1), 0.75 + (0.25 * Math.Cos(1)));
        Assert.All([lerped, nlerped], result => Assert.Equal(Math.Sin(alongChord), result.Wrist.Rotation.Z, 1e-6));
    }

    [Fact]
    public void ABaseClassesPrivateArrayCounts()
    {
        Ship a = new(1, "a"), b = new(3, "b"), destination = new(0, "old");

        Assert.True(Ship.TrySlerp(a, b, 0.5f, destination));
        Assert.Equal([2, 4], destination.Samples);
        Expect.NoAllocation(() => Ship.TrySlerp(a, b, 0.5f, destination));

        b.Samples = [1];
        Assert.False(Ship.TrySlerp(a, b, 0.5f, destination));
    }

    [Fact]
    public void ElementsWithARuleMustStillPairUp() =>
        Assert.False(Equalizer.TryLerp(new() { Sends = [1] }, new() { Sends = [1, 2] }, 0.5f, out _));

    [Fact]
    public void EveryElementOfAListIsCompared()
    {
        Assert.True(Equalizer.TryLerp(new() { Bands = [[], [1], null] }, new() { Bands = [[], [2], null] }, 0.5f, out _));
        Assert.False(Equalizer.TryLerp(new() { Bands = [[], [1], null] }, new() { Bands = [[], [2], [3]] }, 0.5f, out _));
    }

    [Fact]
    public void WhatOnlyStepsIsNotCompared() =>
        Assert.True(Hand.TryLerp(new() { Id = 1, Labels = ["left"] }, new() { Id = 2, Labels = [null] }, 0.5f, out _));

    [Fact]
    public void AStructIsWrittenByReference()
    {
        Skeleton a = new(new(0), [Quaternion.Identity], [0, 2], null, 1), b = new(new(8), [Quaternion.Identity], [4, 6], null, 2), made = default;
        List<float> shapes = a.Shapes;

        Assert.False(Skeleton.TryLerp(a, b with { Shapes = [4] }, 0.25f, ref made));
        Assert.Equal(default, made);

        Assert.True(Skeleton.TryLerp(a, b, 0.25f, ref made));
        Assert.Equal([1, 3], made.Shapes);
        Assert.Equal([0, 2], a.Shapes);

        Assert.True(Skeleton.TryLerp(a, b, 0.5f, ref a));
        Assert.Same(shapes, a.Shapes);
        Assert.Equal([2, 4], shapes);
    }

    [Fact]
    public void AHandWrittenBlendIsCalledButNeverWithANull()
    {
        Assert.True(Fader.TryLerp(new(), new() { Level = 8 }, 0.5f, out Fader eased));
        Assert.Equal(2, eased.Level);
        Assert.False(Fader.TryLerp(new(), null, 0.5f, out _));
    }

    [Fact]
    public void ANullDestinationIsAnError() =>
        Assert.Throws<ArgumentNullException>("destination", () => Finger.TryLerp(new(), new(), 0.5f, null));
}
