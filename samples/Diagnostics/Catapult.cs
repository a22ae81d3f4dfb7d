namespace Diagnostics;

/// <summary>INTERP008: a target that is out of range gives NaN, where the longest throw would do.</summary>
internal static class Catapult
{
    private const float Gravity = 9.81f;

    public static float Elevation(float distance, float speed)
    {
        return MathF.Asin(Gravity * distance / (speed * speed)) / 2;
    }
}
