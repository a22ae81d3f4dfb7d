using System.Numerics;

namespace Diagnostics;

/// <summary>INTERP002: between two network snapshots, a player who turns a little spins all the way round.</summary>
internal static class RemotePlayer
{
    public static Quaternion Facing(Quaternion older, Quaternion newer, float t)
    {
        return Quaternion.Normalize((older * (1 - t)) + (newer * t));
    }
}
