using System.Numerics;
using System.Runtime.CompilerServices;

namespace Interp.Benchmarks.PerFrame;

/// <summary>Rotation vectors, which System.Numerics lacks, as code by hand has them.</summary>
internal static class RotationVectors
{
    /// <summary>Of the turn from one rotation to another, the short way, in the fixed frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Between(Quaternion from, Quaternion to)
    {
        Quaternion turn = to * Quaternion.Conjugate(from);
        turn = turn.W < 0 ? -turn : turn;
        Vector3 axis = new(turn.X, turn.Y, turn.Z);
        float sine = axis.Length();
        return axis * (sine < 1e-6f ? 2 : 2 * MathF.Atan2(sine, turn.W) / sine);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quaternion ToRotation(Vector3 vector)
    {
        float angle = vector.Length();
        (float sine, float cosine) = MathF.SinCos(angle / 2);
        return new(vector * (angle < 1e-6f ? 0.5f : sine / angle), cosine);
    }
}
