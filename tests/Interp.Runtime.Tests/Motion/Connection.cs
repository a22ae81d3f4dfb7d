namespace Interp.Runtime.Tests.Motion;

/// <summary>A snapshot's times: when it arrives, and what the sender stamped it with.</summary>
internal readonly record struct Packet(double Arrival, double RemoteTime, bool IsTeleport = false);

/// <summary>What one frame showed.</summary>
internal readonly record struct Frame<T>(double Time, double PlaybackTime, T Value);

/// <summary>Plays packets through a buffer, as a game's loop would.</summary>
internal static class Connection
{
    public const int FrameRate = 60, TickRate = 30;

    /// <summary>A perfect connection, which takes 45 ms.</summary>
    public static IEnumerable<Packet> Steady(double seconds, double rate = TickRate) =>
        Enumerable.Range(0, (int)(seconds * rate)).Select(tick => new Packet((tick / rate) + 0.045, tick / rate));

    /// <summary>Each frame adds the packets that have arrived, stamped with its own time, and then samples.</summary>
    public static List<Frame<T>> Play<T>(SnapshotBuffer<T> buffer, IEnumerable<Packet> packets, Func<double, T> motion, double seconds, double frameRate = FrameRate)
    {
        Queue<Packet> onTheWay = new(packets.OrderBy(packet => packet.Arrival));
        List<Frame<T>> frames = [];
        for (int frame = 0; frame < seconds * frameRate; frame++)
        {
            double now = frame / frameRate;
            while (onTheWay.TryPeek(out Packet packet) && packet.Arrival <= now)
            {
                buffer.Add(packet.RemoteTime, motion(packet.RemoteTime), now, onTheWay.Dequeue().IsTeleport);
            }

            if (buffer.TrySample(now, out T value))
            {
                frames.Add(new(now, buffer.PlaybackTime, value));
            }
        }

        return frames;
    }

    public static Frame<T>[] From<T>(this IEnumerable<Frame<T>> frames, double start, double end = double.MaxValue)
    {
        Frame<T>[] some = [.. frames.Where(frame => frame.Time >= start && frame.Time < end)];
        Assert.NotEmpty(some);
        return some;
    }

    /// <summary>How a quantity changes from each frame to the next.</summary>
    public static double[] Steps<T>(this IEnumerable<Frame<T>> frames, Func<Frame<T>, double> quantity) =>
        [.. frames.Zip(frames.Skip(1), (before, after) => quantity(after) - quantity(before))];
}
