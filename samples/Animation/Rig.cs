using System.Numerics;

namespace Animation;

/// <param name="Name">What the model calls it.</param>
/// <param name="Parent">The index of an earlier joint, or null for a root.</param>
/// <param name="IsDrawn">False for a node that only places the skeleton in its scene.</param>
internal sealed record Joint(string Name, int? Parent, bool IsDrawn = true);

/// <summary>A skeleton and its clips.</summary>
internal sealed record Rig(Joint[] Joints, Clip[] Clips)
{
    /// <summary>Each drawn joint with its parent, or with itself if the parent is not drawn.</summary>
    public IEnumerable<(int Parent, int Child)> Bones =>
        from joint in Joints.Index()
        where joint.Item.IsDrawn
        select (joint.Item.Parent is int parent && Joints[parent].IsDrawn ? parent : joint.Index, joint.Index);

    public Clip FindClip(string name) =>
        Array.Find(Clips, clip => clip.Name == name)
        ?? Array.Find(Clips, clip => clip.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidDataException($"There is no clip '{name}'. The clips are: {string.Join(", ", Clips.Select(clip => clip.Name))}.");

    /// <summary>Where a pose puts each joint in the world.</summary>
    public Vector3[] Positions(ReadOnlySpan<JointPose> pose)
    {
        var world = new Matrix4x4[Joints.Length];
        for (int i = 0; i < Joints.Length; i++)
        {
            world[i] = Joints[i].Parent is int parent ? pose[i].ToMatrix() * world[parent] : pose[i].ToMatrix();
        }

        return Array.ConvertAll(world, matrix => matrix.Translation);
    }
}
