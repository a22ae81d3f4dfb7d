using System.Numerics;
using Interp;

namespace Animation;

/// <summary>A joint relative to its parent. In a blend the vectors move in a line and the rotation takes the shorter arc.</summary>
[Interpolatable]
internal readonly partial record struct JointPose(Vector3 Translation, Quaternion Rotation, Vector3 Scale)
{
    public Matrix4x4 ToMatrix() =>
        Matrix4x4.CreateScale(Scale) * Matrix4x4.CreateFromQuaternion(Rotation) * Matrix4x4.CreateTranslation(Translation);
}
