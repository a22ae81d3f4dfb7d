using System.Numerics;

namespace Interp.Runtime.Tests;

[Interpolatable(Clamp = true)] public partial record struct ClampedVec(float X, float Y);

[Interpolatable(Clamp = true)] public partial record struct ClampedPose(Vector3 Position, Quaternion Rotation);

[Interpolatable(Clamp = true)] public partial record struct ClampedCount(float Level, [InterpolateAs(InterpolationKind.Vector)] long Count);

[Interpolatable(Clamp = true)]
public partial record struct ClampedRow<T>(T X, T Y)
    where T : IFloatingPointIeee754<T>;

[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public sealed partial record ClampedClass
{
    public float Level { get; set; }
}

[Interpolatable] public partial record struct HoldsClamped(float Free, ClampedVec Held);

[InterpolatorFor(typeof(float), Clamp = true)] public static partial class ClampedFloats;

/// <summary><c>Clamp = true</c> reaches every form of every sort of type.</summary>
public class ClampTests
{
    private delegate void AtOneT<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, float t, Span<T> destination);

    private delegate void AtEachT<T>(T a, T b, ReadOnlySpan<float> t, Span<T> destination);

    [Fact]
    public void ATuple() => Verify(new ClampedVec(0, 1), new(4, 3), new(1, 1.5f), ClampedVec.Interpolator, ClampedVec.Lerp, ClampedVec.Lerp, ClampedVec.Lerp);

    [Fact]
    public void AComposite()
    {
        ClampedPose At(float x) => new(new(x), Quaternion.Identity);
        Verify(At(0), At(4), At(1), ClampedPose.Interpolator, ClampedPose.Slerp, ClampedPose.Slerp, ClampedPose.Slerp);
    }

    [Fact]
    public void ACompositeThatNeedsEveryDigitOfT() =>
        Verify(new ClampedCount(0, 0), new(4, 8), new(1, 2), ClampedCount.Interpolator, ClampedCount.Nlerp, ClampedCount.Nlerp, ClampedCount.Nlerp);

    [Fact]
    public void AGenericTuple() => Verify(
        new ClampedRow<float>(0, 0), new(4, 8), new(1, 2), ClampedRow<float>.Interpolator, ClampedRow<float>.Lerp, ClampedRow<float>.Lerp, ClampedRow<float>.Lerp);

    [Fact]
    public void ANumber() => Verify(0f, 4, 1, ClampedFloats.Interpolator, ClampedFloats.Lerp, ClampedFloats.Lerp, ClampedFloats.Lerp);

    [Fact]
    public void AClass()
    {
        ClampedClass a = new(), b = new() { Level = 4 }, destination = new();
        ClampedClass.Lerp(a, b, 3, destination);

        Assert.Equal(b, destination);
        Verify(a, b, new() { Level = 1 }, ClampedClass.Interpolator, ClampedClass.Slerp, ClampedClass.Slerp, ClampedClass.Slerp);
    }

    [Fact]
    public void AMemberKeepsItsClampInAHolderThatHasNone()
    {
        HoldsClamped[] many = new HoldsClamped[40];
        HoldsClamped.Lerp(many, [.. Enumerable.Repeat(new HoldsClamped(1, new(1, 1)), 40)], 2, many);

        Assert.All([many[20], HoldsClamped.Lerp(default, new(1, new(1, 1)), 2)], result => Assert.Equal(new(2, new(1, 1)), result));
    }

    [Fact]
    public void ATThatIsNaNStillShows() => Assert.Equal(float.NaN, ClampedVec.Lerp(default, new(1, 1), float.NaN).X);

    private static void Verify<T>(T a, T b, T quarter, Interpolator<T> interpolator, Func<T, T, float, T> scalar, AtOneT<T> atOneT, AtEachT<T> atEachT)
    {
        foreach ((float t, T expected) in ((float, T)[])[(-2, a), (0.25f, quarter), (3, b), (float.PositiveInfinity, b)])
        {
            T[] pairs = new T[40], times = new T[40];
            atOneT([.. Enumerable.Repeat(a, 40)], [.. Enumerable.Repeat(b, 40)], t, pairs);
            atEachT(a, b, [.. Enumerable.Repeat(t, 40)], times);

            Assert.All([scalar(a, b, t), interpolator.Interpolate(a, b, t), .. pairs, .. times], result => Assert.Equal(expected, result));
        }
    }
}
