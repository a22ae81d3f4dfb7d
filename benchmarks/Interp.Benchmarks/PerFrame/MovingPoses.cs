using System.Numerics;

namespace Interp.Benchmarks.PerFrame;

/// <summary>A scene of poses in which every member moves all the time, so that nothing comes to rest. Each turns to and fro about its own axis.</summary>
internal sealed class MovingPoses
{
    private const int FramesInCycle = 16;

    private readonly Pose[][] frames;
    private int next;

    public MovingPoses(int count)
    {
        Pairs<Vector3> directions = Pairs.OfFloats<Vector3>(count);
        Pose At(int i, float swing) =>
            new() { Position = directions.A[i] * swing, Rotation = Quaternion.CreateFromAxisAngle(directions.B[i], swing), Scale = new(1 + (swing / 4)) };
        frames = [.. Enumerable.Range(0, FramesInCycle).Select(frame => Enumerable.Range(0, count).Select(i => At(i, MathF.Sin(i + (MathF.Tau * frame / FramesInCycle)))).ToArray())];
    }

    public Pose[] First => frames[0];

    public Pose[] NextFrame()
    {
        next = (next + 1) % FramesInCycle;
        return frames[next];
    }

    /// <summary>Runs a benchmark's frame often enough for a wrong velocity to show in its results.</summary>
    public static Action Cycle(Action frame) => () =>
    {
        for (int i = 0; i < FramesInCycle; i++)
        {
            frame();
        }
    };
}
