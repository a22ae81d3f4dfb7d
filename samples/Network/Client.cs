using Interp;

namespace Network;

/// <summary>What the player sees at one moment, and which moment of the server's that is meant to be.</summary>
internal readonly record struct Frame(double Time, double Shows, Pose Pose);

/// <summary>The game loop of the machine that receives the packets. It draws each frame in two ways.</summary>
internal static class Client
{
    public const double FrameRate = 60;

    /// <summary>The client's clock has nothing to do with the server's. The buffer is never told this.</summary>
    private const double ClockOffset = 86_400;

    public static (List<Frame> Buffered, List<Frame> Snapped) Play(Packet[] packets, double duration)
    {
        SnapshotBuffer<Pose> buffer = Pose.Interpolator.SnapshotBuffer();
        Queue<Packet> onTheWay = new(packets);
        Packet newest = packets[0];
        List<Frame> buffered = [], snapped = [];
        for (int frame = 0; frame < duration * FrameRate; frame++)
        {
            double time = frame / FrameRate, localTime = time + ClockOffset;
            while (onTheWay.Count > 0 && onTheWay.Peek().Arrival <= time)
            {
                Packet packet = onTheWay.Dequeue();
                buffer.Add(packet.Sent, packet.Pose, localTime);
                newest = packet.Sent > newest.Sent ? packet : newest;
            }

            if (buffer.TrySample(localTime, out Pose pose))
            {
                buffered.Add(new(time, buffer.PlaybackTime, pose));
                snapped.Add(new(time, newest.Sent, newest.Pose));
            }
        }

        return (buffered, snapped);
    }
}
