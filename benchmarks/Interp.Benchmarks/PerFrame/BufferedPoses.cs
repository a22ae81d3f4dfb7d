namespace Interp.Benchmarks.PerFrame;

/// <summary>
/// One frame of 10,000 snapshot buffers on a shared clock, against as many calls of the generated <c>Slerp</c>. Frames come 60 times a second and
/// packets 30, and the time to add the packets is counted. Each invocation is two frames, so that it has one packet.
/// </summary>
public class BufferedPoses
{
    private const int Entities = 10_000, FramesPerPacket = 2, PacketsBetweenLosses = 20;
    private const double FrameTime = 1.0 / 60;

    private readonly MovingPoses scene = new(Entities);
    private readonly Pose[] results = new Pose[Entities];
    private readonly float[] shares = Inputs.Between(0, 1, Entities);
    private readonly Pose[] from, to;
    private readonly Stream steady = new(), lossy = new();

    public BufferedPoses() => (from, to) = (scene.NextFrame(), scene.NextFrame());

    /// <summary>On a steady stream, a frame shows the slerp between the last two packets at the playback time.</summary>
    [GlobalSetup]
    public void Check()
    {
        Pose[][] packets = [scene.First, scene.First, scene.First, from, to];
        Array.ForEach(packets, packet => steady.Play(packet, results));
        Pose[] expected = new Pose[Entities];
        Pose.Slerp(from, to, (float)((steady.PlaybackTime / (FramesPerPacket * FrameTime)) - Array.IndexOf(packets, from)), expected);
        Agreement.Require(expected, results, Difference.Between);
    }

    [Benchmark(OperationsPerInvoke = FramesPerPacket * Entities, Baseline = true)]
    public void Slerp()
    {
        (Pose[] a, Pose[] b, float[] t, Pose[] blended) = (from, to, shares, results);
        for (int frame = 0; frame < FramesPerPacket; frame++)
        {
            for (int i = 0; i < blended.Length; i++)
            {
                blended[i] = Pose.Slerp(a[i], b[i], t[i]);
            }
        }
    }

    [Benchmark(OperationsPerInvoke = FramesPerPacket * Entities)]
    public void Steady() => steady.Play(steady.Packets % 2 == 0 ? from : to, results);

    /// <summary>Losses come so often that every buffer is always fading a correction.</summary>
    [Benchmark(OperationsPerInvoke = FramesPerPacket * Entities)]
    public void Lossy() => lossy.Play(lossy.Packets % PacketsBetweenLosses == PacketsBetweenLosses - 1 ? [] : (lossy.Packets % 2 == 0 ? from : to), results);

    private sealed class Stream
    {
        private readonly SnapshotBuffer<Pose>[] buffers;

        public Stream()
        {
            SnapshotOptions options = new() { Clock = new() };
            buffers = [.. Enumerable.Range(0, Entities).Select(_ => Pose.Interpolator.SnapshotBuffer(options))];
        }

        public int Packets { get; private set; }

        public double PlaybackTime => buffers[0].PlaybackTime;

        public void Play(Pose[] packet, Pose[] shown)
        {
            SnapshotBuffer<Pose>[] entities = buffers;
            double sent = Packets++ * FramesPerPacket * FrameTime;
            for (int i = 0; i < packet.Length; i++)
            {
                entities[i].Add(sent, packet[i], sent);
            }

            for (int frame = 0; frame < FramesPerPacket; frame++)
            {
                double now = sent + (frame * FrameTime);
                for (int i = 0; i < entities.Length; i++)
                {
                    entities[i].TrySample(now, out shown[i]);
                }
            }
        }
    }
}
