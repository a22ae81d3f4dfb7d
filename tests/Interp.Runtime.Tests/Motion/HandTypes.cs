using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests.Motion;

/// <summary>A class with every sort of part. The list of joints comes before other members, so that a wrong width would shift those.</summary>
[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public sealed partial class Hand
{
    public QuatD[] Joints;
    public double? Pinch;
    public Thumb Thumb;
    [InterpolateWith(nameof(Mix))] public double Grip;
    public List<double> Curls;
    public double X;
    public int Id;

    /// <summary>Every number is x, and every joint is turned by x radians.</summary>
    public static Hand At(double x, int joints = 2, bool pinches = true) => new()
    {
        Joints = [.. Enumerable.Repeat(About(0, 0, 1, x), joints)],
        Pinch = pinches ? x : null,
        Thumb = new() { Bend = x },
        Grip = x,
        Curls = [x],
        X = x,
        Id = joints,
    };

    /// <summary>A lerp that refuses to extrapolate.</summary>
    public static double Mix(double a, double b, double t) => t is >= 0 and <= 1 ? a + (t * (b - a)) : throw new ArgumentOutOfRangeException(nameof(t));
}

[Interpolatable(InterpolationKind.Composite, Clamp = true)]
public sealed partial class Thumb
{
    public double Bend;
}

[Interpolatable(Clamp = true)] public partial record struct Clamped(double X, int Tag);

/// <summary>Its own blend refuses to extrapolate.</summary>
[Interpolatable]
public partial record struct Strict(double X, int Tag)
{
    public static Strict Lerp(Strict a, Strict b, double t) => new(Hand.Mix(a.X, b.X, t), t < 1 ? a.Tag : b.Tag);
}
