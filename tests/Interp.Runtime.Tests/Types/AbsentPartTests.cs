namespace Interp.Runtime.Tests;

[Interpolatable(InterpolationKind.Composite)]
public sealed partial class Trail
{
    public List<float> Points { get; set; }

    public Finger Tip { get; set; }

    [InterpolateAs(InterpolationKind.Vector)]
    public DateTimeOffset Seen { get; set; }
}

/// <summary>It has no blends of its own, so its holder's algorithms do the slerp.</summary>
public record struct PlainRotation(double X, double Y, double Z, double W);

[Interpolatable(InterpolationKind.Composite)]
public partial record struct Vane(PlainRotation? Turn);

/// <summary>Lists and objects that are null at one end or at both, or that do not fit the destination.</summary>
public class AbsentPartTests
{
    private static readonly DateTimeOffset Noon = new(2030, 1, 1, 12, 0, 0, TimeSpan.Zero);

    [Fact]
    public void AListStepsBesideANull()
    {
        Trail none = new(), some = new() { Points = [1, 2] };

        Assert.Null(Trail.Lerp(none, some, 0.5f).Points);
        Assert.Equal([1, 2], Trail.Lerp(some, none, 0.5f).Points);
        Assert.NotSame(some.Points, Trail.Lerp(none, some, 1).Points);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(4)]
    [InlineData(-3)]
    public void ARotationThatOnlyOneEdgeOfAPatchHasMovesAlongThatEdge(double u)
    {
        static Vane Turned(double radians) => new(new PlainRotation(0, 0, Math.Sin(radians / 2), Math.Cos(radians / 2)));

        (double x, double y, double z, double w) = Vane.Interpolator.Bilinear(Turned(0), Turned(3), default, default, u, v: 0.5).Turn.Value;

        Expect.SameRotation(Hamilton.About(0, 0, 1, 3 * u), new(x, y, z, w), 1e-13);
    }

    [Fact]
    public void ACopyKeepsANullList() => Assert.Null(Trail.Interpolator.Spring(new Trail(), smoothTime: 1).Value.Points);

    [Fact]
    public void AReleasedCompositeGetsTheTwoPointBlendOfAMemberThatVariesInLength()
    {
        CompilerServices.Blender<Trail> blender = CompilerServices.Interpolators.BlenderOf(Trail.Interpolator);
        Trail a = new() { Points = [0, 2] }, b = new() { Points = [4, 4] };
        blender.Flatten(a, []);

        Assert.Equal(0, blender.Length);
        Assert.Equal([1, 2.5f], blender.Assemble([], a, b, 0.25).Points);
    }

    [Fact]
    public void ALongerListInTheDestinationIsShortened()
    {
        List<float> points = [9, 9, 9, 9];
        Trail shown = new() { Points = points };

        Trail.Lerp(new Trail { Points = [0, 2] }, new Trail { Points = [4, 4] }, 0.5f, shown);

        Assert.Same(points, shown.Points);
        Assert.Equal([2, 3], points);
    }

    [Fact]
    public void DampMovesTheRestWhileAListIsAbsentAndAnObjectAppears()
    {
        Trail current = new() { Seen = Noon }, target = new() { Seen = Noon.AddHours(2), Tip = new() { Curl = 3 } };

        Trail next = Trail.Interpolator.Damp(current, target, halfLife: 1, deltaTime: 1);

        Assert.Null(next.Points);
        Assert.Equal(3, next.Tip.Curl);
        Assert.NotSame(target.Tip, next.Tip);
        Assert.Equal(Noon.AddHours(1), next.Seen, TimeSpan.FromMicroseconds(13));
    }
}
