using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP007: when its target passes behind it, a turret swings round through the front.</summary>
internal static class Turret
{
    public static float Bearing(Vector2 lastSeen, Vector2 nowSeen, float t)
    {
        float from = MathF.Atan2(lastSeen.Y, lastSeen.X);
        float to = MathF.Atan2(nowSeen.Y, nowSeen.X);
        return float.Lerp(from, to, t);
    }
}
