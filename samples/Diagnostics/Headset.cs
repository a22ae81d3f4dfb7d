using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP003: each gyroscope step lengthens the orientation, which then scales whatever it rotates.</summary>
internal static class Headset
{
    private const float TrustInCamera = 0.02f;

    public static Quaternion Track(Quaternion orientation, Vector3 gyroscope, float deltaTime, Quaternion seenByCamera)
    {
        Quaternion predicted = orientation + (orientation * new Quaternion(gyroscope, 0) * (deltaTime / 2));
        return Quaternion.Slerp(predicted, seenByCamera, TrustInCamera);
    }
}
