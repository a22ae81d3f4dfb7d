namespace Interp.Runtime.Tests.Values;

/// <summary>An angle half a turn away is reached the way it is written, and a smoothed angle does not wind up.</summary>
public class AngleWrapTests
{
    /// <summary>In turns. Stored in a float, half a turn is <c>MathF.PI</c>, which is slightly over π.</summary>
    private static readonly (double A, double B)[] HalfTurns = [(0, 0.5), (0, -0.5), (0.5, 0), (-0.5, 0), (0.25, -0.25), (-0.25, 0.25)];

    public static TheoryData<string> Angles => [.. Carriers.Angles.Keys];

    [Theory]
    [MemberData(nameof(Angles))]
    public void HalfATurnInTheBlends(string type) => AssertHalfway(type, (carrier, a, b) =>
    [
        .. carrier.Blends(InterpolationMethod.Lerp, a, b, 0.5),
        .. carrier.Blends(InterpolationMethod.Nlerp, a, b, 0.5),
        .. carrier.Blends(InterpolationMethod.Slerp, a, b, 0.5),
    ]);

    [Theory]
    [MemberData(nameof(Angles))]
    public void HalfATurnInCurves(string type) => AssertHalfway(type, (carrier, a, b) => [.. carrier.Cells(a, b, 0.5), .. carrier.Cubics([a, a, b, b], 0.5)]);

    [Theory]
    [MemberData(nameof(Angles))]
    public void HalfATurnInTracks(string type) =>
        AssertHalfway(type, (carrier, a, b) => [.. carrier.Track([a, b], 0.5), .. carrier.Track([a, b], 0.5, TrackMode.Cubic)]);

    [Theory]
    [MemberData(nameof(Angles))]
    public void HalfATurnInMix(string type) => AssertHalfway(type, (carrier, a, b) => [carrier.Mix([a, b], [1, 1])]);

    [Theory]
    [MemberData(nameof(Angles))]
    public void HalfATurnInSmoothing(string type) => AssertHalfway(type, (carrier, a, b) => carrier.Smoothed(a, b, 0.5));

    [Theory]
    [MemberData(nameof(Angles))]
    public void DampStaysWithinATurnOfASpinningTarget(string type) => AssertFollows(type, (carrier, targets) =>
    {
        double angle = 0;
        return [.. targets.Select(target => angle = carrier.Damp(angle, target, halfLife: 1, deltaTime: 1))];
    });

    [Theory]
    [MemberData(nameof(Angles))]
    public void AFilterStaysWithinATurnOfASpinningTarget(string type)
    {
        AssertFollows(type, (carrier, targets) => carrier.Stream(0.5, targets));
        AssertFollows(type, (carrier, targets) => carrier.Apply(0.5, targets));
    }

    private static void AssertHalfway(string type, Func<Carrier<double>, double, double, double[]> halfway)
    {
        Carrier<double> carrier = Carriers.Angles[type];
        double turn = Carriers.TurnOf(type);
        foreach ((double a, double b) in HalfTurns)
        {
            Each.IsNear((a + b) / 2 * turn, halfway(carrier, a * turn, b * turn), carrier.Either(1e-6, 1e-14) * turn, $"From {a} to {b} turns");
        }
    }

    /// <summary>Follows a wrapped angle through a thousand turns each way, with a gain of one half, which trails it by one step.</summary>
    private static void AssertFollows(string type, Func<Carrier<double>, double[], double[]> follow)
    {
        double turn = Carriers.TurnOf(type);
        foreach (double step in (double[])[0.11 * turn, -0.11 * turn])
        {
            double[] targets = [.. Enumerable.Range(0, 10_000).Select(n => Math.IEEERemainder(n * step, turn))];

            double[] angles = follow(Carriers.Angles[type], targets);

            Assert.InRange(angles.Zip(targets, (angle, target) => Math.Abs(angle - target)).Max(), 0, turn);
            Assert.Equal(0, Math.IEEERemainder(angles[^1] - targets[^2], turn), 1e-6 * turn);
        }
    }
}
