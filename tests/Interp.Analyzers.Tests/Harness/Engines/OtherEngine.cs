// A library whose conventions the fixes cannot know: angles are in degrees, and a clamp takes its value last.
namespace OtherEngine;

public static class Mathf
{
    public static float Acos(float x) => (float)System.Math.Acos(x);
    public static float Clamp(float min, float max, float value) => value < min ? min : value > max ? max : value;
    public static float Lerp(float a, float b, float t) => a + (b - a) * t;
    public static float LerpAngle(float a, float b, float t) => a + (float)System.Math.IEEERemainder(b - a, 360) * t;
}

public struct Quaternion
{
    public float X, Y, Z, W;

    public System.Numerics.Vector3 EulerAngles => new(0, (float)(System.Math.Atan2(Y, W) * 360 / System.Math.PI), 0);
}
