using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP006: the camera feels different on a faster machine.</summary>
internal sealed class FollowCamera
{
    private const float Stiffness = 10;

    public Vector3 Position { get; private set; }

    public void Update(Vector3 target, float deltaTime)
    {
        Position = Vector3.Lerp(Position, target, Stiffness * deltaTime);
    }
}
