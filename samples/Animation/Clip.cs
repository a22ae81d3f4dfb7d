namespace Animation;

/// <summary>One animation: for each joint of a rig, its pose at a time in seconds.</summary>
internal sealed record Clip(string Name, double Duration, Func<double, JointPose>[] Joints)
{
    public void Sample(double time, Span<JointPose> pose)
    {
        for (int i = 0; i < Joints.Length; i++)
        {
            pose[i] = Joints[i](time);
        }
    }
}
