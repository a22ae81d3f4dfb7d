using System.Numerics;

namespace Animation;

/// <summary>The joints' positions in both clips and in their blend, at one moment of a cross-fade.</summary>
internal sealed record Frame(float Progress, Vector3[] From, Vector3[] Blend, Vector3[] To);

/// <summary>Plays two clips once, each stretched to the length of the fade so that their strides stay in step.</summary>
internal sealed record CrossFade(Rig Rig, Clip From, Clip To)
{
    public Frame[] Play(int steps)
    {
        int joints = Rig.Joints.Length;
        JointPose[] from = new JointPose[joints], to = new JointPose[joints], blend = new JointPose[joints];
        var frames = new Frame[steps + 1];
        for (int step = 0; step <= steps; step++)
        {
            float progress = (float)step / steps;
            From.Sample(progress * From.Duration, from);
            To.Sample(progress * To.Duration, to);

            // One call blends the whole skeleton, and allocates nothing.
            JointPose.Slerp(from, to, progress, blend);

            frames[step] = new(progress, Rig.Positions(from), Rig.Positions(blend), Rig.Positions(to));
        }

        return frames;
    }
}
