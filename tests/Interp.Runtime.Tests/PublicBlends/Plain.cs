using System.Numerics;

namespace Interp.Runtime.Tests.PublicBlends;

/// <summary>
/// What the oracles of this folder share. Each test restates the shape of a type in a public project, and compares the generated
/// blend with what that project's hand-written method computes. No expected value comes from Interp.
/// "Replaced fully" means that the method is deleted and its callers get the same results. Rules for single members may stay, and so may
/// a one-line forwarder that an interface or a base class asks for.
/// </summary>
internal static class Plain
{
    private const double Tolerance = 1e-4;

    /// <summary>Both ends, the tie in the middle, and a value beyond each end.</summary>
    public static readonly float[] Fractions = [-0.25f, 0, 0.3f, 0.5f, 0.8f, 1, 1.25f];

    public static float Clamp(float t) => Math.Clamp(t, 0, 1);

    public static double Line(double a, double b, double t) => a + ((b - a) * t);

    /// <summary>A rotation about a slanted axis. Turns that are over 180° apart have quaternions in opposite hemispheres.</summary>
    public static Quaternion Turn(float degrees) => Quaternion.CreateFromAxisAngle(Vector3.Normalize(new(1, 2, degrees / 100)), float.DegreesToRadians(degrees));

    public static void Near(double expected, double actual) => Assert.Equal(expected, actual, Tolerance);

    public static void Near(Vector2 expected, Vector2 actual) => Near(new Vector4(expected, 0, 0), new Vector4(actual, 0, 0));

    public static void Near(Vector3 expected, Vector3 actual) => Near(new Vector4(expected, 0), new Vector4(actual, 0));

    public static void Near(Vector4 expected, Vector4 actual) =>
        Expect.Near([expected.X, expected.Y, expected.Z, expected.W], [actual.X, actual.Y, actual.Z, actual.W], Tolerance);

    public static void SameRotation(Quaternion expected, Quaternion actual) =>
        Near(expected.AsVector4(), Quaternion.Dot(expected, actual) < 0 ? -actual.AsVector4() : actual.AsVector4());

    public static void SameAngle(double expected, double actual, double fullTurn) => Near(0, Math.IEEERemainder(expected - actual, fullTurn));
}
