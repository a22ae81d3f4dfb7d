using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP001: a guard who looks straight at the player sometimes cannot see them.</summary>
internal static class Guard
{
    private const float HalfFieldOfView = MathF.PI / 4;

    public static bool CanSee(Vector3 gaze, Vector3 toPlayer)
    {
        float angle = MathF.Acos(Vector3.Dot(Vector3.Normalize(gaze), Vector3.Normalize(toPlayer)));
        return angle < HalfFieldOfView;
    }
}
