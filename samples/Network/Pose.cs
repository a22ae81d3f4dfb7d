using System.Numerics;
using Interp;

namespace Network;

/// <summary>What the server sends of a player.</summary>
[Interpolatable]
internal readonly partial record struct Pose(Vector3 Position, Quaternion Rotation)
{
    /// <summary>The turn about the vertical, in degrees.</summary>
    public double Heading => double.RadiansToDegrees(Quaternions.Interpolator.ToEulerZyx(Rotation).Yaw);

    /// <summary>The truth: a player who runs along x at 4 m/s, weaves 1.5 m to each side every 3 s, and faces the way ahead.</summary>
    public static Pose At(double time)
    {
        const double Speed = 4, Reach = 1.5, Frequency = Math.Tau / 3;
        (double sine, double cosine) = Math.SinCos(Frequency * time);
        return new(
            new((float)(Speed * time), (float)(Reach * sine), 0),
            Quaternions.Interpolator.FromEulerZyx(Math.Atan2(Reach * Frequency * cosine, Speed), 0, 0));
    }
}
