using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Values;

/// <summary>A rotation's extra member is stepped in every algorithm, as a composite's is.</summary>
public abstract class SteppedRotationMemberTests<T>(RotationInterpolator<T> i, Func<QuatD, int, T> make, Func<T, int> bone)
{
    /// <summary>Sixteen rotations, each of whose bone is its index plus 100.</summary>
    private readonly T[] joints = [.. Enumerable.Range(0, 16).Select(index => make(AboutZ(5 * index), 100 + index))];

    [Fact]
    public void PowKeepsIt() => Assert.All((double[])[0, 0.5, 1, 2], exponent => Assert.Equal(103, bone(i.Pow(joints[3], exponent))));

    [Theory]
    [InlineData(0, 101)]
    [InlineData(0.75, 101)]
    [InlineData(1, 102)]
    public void SlerpUnflippedStepsIt(double t, int expected) => Assert.Equal(expected, bone(i.SlerpUnflipped(joints[1], joints[2], t)));

    [Fact]
    public void MeanAndMixTakeTheHeaviestValues()
    {
        Assert.Equal(102, bone(i.Mix(joints.AsSpan(0, 4), [1, 2, 5, 3])));
        Assert.Equal(102, bone(i.Mean(joints.AsSpan(0, 4), [1, 2, 5, 3])));
        Assert.InRange(bone(i.Mean(joints.AsSpan(0, 4))), 100, 103);
    }

    [Fact]
    public void DampTakesTheTargets() => Assert.Equal(105, bone(i.Damp(joints[0], joints[5], halfLife: 1, deltaTime: 0.1)));

    [Fact]
    public void FiltersTakeTheNewest()
    {
        foreach (LowPassFilter<T> filter in (LowPassFilter<T>[])[i.LowPass(0.25), i.AdaptiveLowPass()])
        {
            T[] forwards = new T[joints.Length];
            T[] bothWays = new T[joints.Length];
            filter.Apply(joints, forwards);
            filter.ApplyZeroPhase(joints, bothWays);

            Assert.All((T[][])[Array.ConvertAll(joints, filter.Next), forwards, bothWays], results => Assert.Equal(Enumerable.Range(100, 16), results.Select(bone)));
        }
    }

    [Theory]
    [InlineData(0.75, 0.75, 105)]
    [InlineData(1, 0.75, 106)]
    [InlineData(0.75, 1, 109)]
    [InlineData(1, 1, 110)]
    public void APatchStepsOnItsCellsCorners(double u, double v, int expected)
    {
        Assert.Equal(expected, bone(i.Bilinear(joints[5], joints[6], joints[9], joints[10], u, v)));
        Assert.Equal(expected, bone(i.Bicubic(joints, u, v)));
    }

    [Theory]
    [InlineData(0, 101)]
    [InlineData(0.75, 101)]
    [InlineData(1, 102)]
    public void ACurveStepsOnItsSegmentsKeys(double t, int expected)
    {
        Assert.Equal(expected, bone(i.CatmullRom(joints[0], joints[1], joints[2], joints[3], t)));
        Assert.All(Enum.GetValues<TrackMode>(), mode => Assert.Equal(expected, bone(i.Track([0, 1, 2, 3], joints.AsSpan(0, 4), mode).Sample(1 + t))));
    }

    [Fact]
    public void MoveTowardsStepsOnArrival()
    {
        Assert.Equal(101, bone(i.MoveTowards(joints[1], joints[9], 0.1)));
        Assert.Equal(109, bone(i.MoveTowards(joints[1], joints[9], 1)));
    }

    [Fact]
    public void AlignHemispheresKeepsEachOnes()
    {
        T[] values = [joints[0], make(AboutZ(5).Negated(), 101), joints[2]];

        i.AlignHemispheres(values);

        Assert.Equal([joints[0], make(AboutZ(5), 101), joints[2]], values);
    }
}

public class FloatSteppedRotationMemberTests() : SteppedRotationMemberTests<Joint>(
    Joint.Interpolator, (q, bone) => new((float)q.X, (float)q.Y, (float)q.Z, (float)q.W, bone), joint => joint.Bone);

public class DoubleSteppedRotationMemberTests() : SteppedRotationMemberTests<JointD>(
    JointD.Interpolator, (q, bone) => new(bone, q.W, q.X, q.Y, q.Z), joint => joint.Bone);
