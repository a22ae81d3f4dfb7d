using System.Numerics;
using Interp;

namespace Animation;

/// <summary>A built-in rig: an arm that bends in the XY plane, in metres.</summary>
internal static class Arm
{
    private const float UpperArm = 0.3f, Forearm = 0.25f, Hand = 0.1f;

    public static Rig Create() => new(
        [new("shoulder", Parent: null), new("elbow", 0), new("wrist", 1), new("fingertip", 2)],
        [
            Keyed("Reach", TrackMode.Linear, times: [0, 1, 2], shoulder: [-90, -60, 0], elbow: [10, 80, 0], wrist: [0, -20, 0]),
            Keyed(
                "Wave",
                TrackMode.Cubic,
                times: [0, 0.25, 0.5, 0.75, 1],
                shoulder: [20, 30, 20, 30, 20],
                elbow: [30, 90, 30, 90, 30],
                wrist: [-20, 30, -20, 30, -20]),
        ]);

    /// <summary>A clip from each joint's bend, in degrees, at the given times.</summary>
    private static Clip Keyed(string name, TrackMode mode, double[] times, float[] shoulder, float[] elbow, float[] wrist)
    {
        Track<JointPose> Track(float offset, float[] bends) =>
            JointPose.Interpolator.Track(times, [.. bends.Select(degrees => Pose(offset, degrees))], mode);

        JointPose fingertip = Pose(Hand, 0);
        return new(name, times[^1], [Track(0, shoulder).Sample, Track(UpperArm, elbow).Sample, Track(Forearm, wrist).Sample, _ => fingertip]);
    }

    private static JointPose Pose(float offset, float degrees) =>
        new(offset * Vector3.UnitX, Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(degrees)), Vector3.One);
}
