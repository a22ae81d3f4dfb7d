using System.Numerics;
using Interp;

namespace Consumer
{
    // One fault for each rule that has a fix without an engine. System is imported only in the target that has implicit usings.
    public class EveryFault
    {
        private float level;

        public static double Angle(Vector3 a, Vector3 b) => System.Math.Acos(Vector3.Dot(a, b));

        public static double Slope(double rise, double length) => System.Math.Asin(rise / length);

        public static Quaternion Nlerp(Quaternion a, Quaternion b, float t)
        {
#if NET
            System.ArgumentOutOfRangeException.ThrowIfNegative(t);
#endif
            return Quaternion.Normalize(a * (1 - t) + b * t);
        }

        public static Quaternion Turn(Quaternion from, float t) => Quaternion.Slerp(from, new Quaternion(0, 1, 0, 1), t);

        public static Vector3 Slerp(Vector3 a, Vector3 b, float t)
        {
            float angle = (float)System.Math.Acos(Vector3.Dot(a, b));
            float sine = (float)System.Math.Sin(angle);
            float first = (float)System.Math.Sin((1 - t) * angle) / sine;
            float second = (float)System.Math.Sin(t * angle) / sine;
            return a * first + b * second;
        }

        public static Quat Blend(Quat a, Quat b, float t) =>
            new Quat { X = a.X + (b.X - a.X) * t, Y = a.Y + (b.Y - a.Y) * t, Z = a.Z + (b.Z - a.Z) * t, W = a.W + (b.W - a.W) * t };

        public static float Steer(float heading, float x, float y, float t) => heading + ((float)System.Math.Atan2(y, x) - heading) * t;

        public static Vector3 Step(Vector3 a, Vector3 b, int step, int steps) => Vector3.Lerp(a, b, step / steps);

        public void Follow(float target, float deltaTime) => level += (target - level) * 5 * deltaTime;

#if NET
        public static float Tilt(Vector3 up) => MathF.Acos(Vector3.Dot(up, Vector3.UnitY));
#else
        public static float Tilt(Vector3 up) => (float)System.Math.Acos(Vector3.Dot(up, Vector3.UnitY));
#endif
    }

    public struct Quat
    {
        public float X, Y, Z, W;
    }

    [Interpolatable]
    public struct NotPartial
    {
        public float X, Y;
    }

    [Interpolatable(InterpolationKind.Rotation)]
    public partial struct NotARotation
    {
        public float Yaw, Pitch, Roll;
    }

    [Interpolatable]
    public partial struct WrongKind
    {
        public float Range;

        [InterpolateAs(InterpolationKind.Degrees)]
        public int Heading;
    }

    [Interpolatable]
    public partial struct StrayMark
    {
        public float Angle;

        [InterpolateAs(InterpolationKind.Degrees)]
        public float Twice => 2 * Angle;
    }

    [InterpolatorFor(typeof(Vector2))]
    [InterpolatorFor(typeof(Vector2))]
    public static partial class NamedTwice
    {
    }

    [Interpolatable]
    public partial struct Stepped
    {
        public float Opacity;
        public Matrix4x4 World;
    }
}
