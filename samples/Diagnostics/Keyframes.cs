using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP004: a bone vanishes whenever it holds still between two keys.</summary>
internal static class Keyframes
{
    public static Quaternion Slerp(Quaternion a, Quaternion b, float t)
    {
        float cosine = Quaternion.Dot(a, b);
        if (cosine < 0)
        {
            b = -b;
            cosine = -cosine;
        }

        float angle = MathF.Acos(MathF.Min(cosine, 1));
        float sine = MathF.Sin(angle);
        return (a * (MathF.Sin((1 - t) * angle) / sine)) + (b * (MathF.Sin(t * angle) / sine));
    }
}
