using System.Numerics;
using static Interp.Runtime.Tests.PublicBlends.Plain;

namespace Interp.Runtime.Tests.PublicBlends;

public enum Projection { Perspective, Flat }

[Interpolatable(Clamp = true)]
public partial record struct Optics(
    float ViewDegrees,
    float Roll,
    Vector2 Sensor,
    [InterpolateAs(InterpolationKind.Vector)] int Sensitivity,
    [InterpolateAs(InterpolationKind.Nearest)] Projection Projection,
    [InterpolateAs(InterpolationKind.Nearest)] bool Physical);

[Interpolatable(Clamp = true)]
public partial record struct Shot(Optics Optics, Vector3 Point, Quaternion Facing, [InterpolateAs(InterpolationKind.Direction)] Vector3 Up, float Score);

public class CameraTests
{
    private static readonly Optics Wide = new(70, -170, new(36, 24), 100, Projection.Perspective, true);
    private static readonly Optics Narrow = new(20, 170, new(22, 15), 813, Projection.Flat, false);

    // Cinemachine, LensSettings.Lerp: rounds its integers, takes its modes from the nearer end, and does not wrap its roll. Replaced fully, with no rules.
    [Fact]
    public void ALensTakesItsModesFromTheNearerEnd()
    {
        foreach (float t in Fractions)
        {
            VerifyOptics(t, Optics.Lerp(Wide, Narrow, t));
        }
    }

    // Cinemachine, CameraState.Lerp: tested without hints or a target. Partly replaced: those choose how the other members move, and rules for that would be most of the method.
    [Fact]
    public void AShotWithoutHintsBlendsByMembers()
    {
        Shot a = new(Wide, new(1, 2, 3), Turn(20), Vector3.UnitY, 0.2f), b = new(Narrow, new(-4, 0, 9), Turn(290), Vector3.UnitX, 1);
        foreach (float t in Fractions)
        {
            Shot actual = Shot.Slerp(a, b, t);

            float tilt = Clamp(t) * MathF.PI / 2;
            VerifyOptics(t, actual.Optics);
            Near(Vector3.Lerp(a.Point, b.Point, Clamp(t)), actual.Point);
            SameRotation(Quaternion.Slerp(a.Facing, b.Facing, Clamp(t)), actual.Facing);
            Near(new Vector3(MathF.Sin(tilt), MathF.Cos(tilt), 0), actual.Up);
            Near(Line(a.Score, b.Score, Clamp(t)), actual.Score);
        }
    }

    private static void VerifyOptics(float t, Optics actual)
    {
        Optics nearer = t < 0.5f ? Wide : Narrow;
        Near(Line(Wide.ViewDegrees, Narrow.ViewDegrees, Clamp(t)), actual.ViewDegrees);
        Near(Line(Wide.Roll, Narrow.Roll, Clamp(t)), actual.Roll);
        Near(Vector2.Lerp(Wide.Sensor, Narrow.Sensor, Clamp(t)), actual.Sensor);
        Assert.Equal((nearer.Projection, nearer.Physical), (actual.Projection, actual.Physical));

        // Either neighbour may stand for an exact half: the original takes the even one, and Interp the one away from zero.
        Assert.Equal(Line(Wide.Sensitivity, Narrow.Sensitivity, Clamp(t)), actual.Sensitivity, 0.5);
    }
}
