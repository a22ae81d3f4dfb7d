namespace Network;

/// <summary>A snapshot on its way. Both times are in seconds.</summary>
internal readonly record struct Packet(double Sent, double Arrival, Pose Pose);

/// <summary>A simulated connection. Packets can overtake each other, and some come twice.</summary>
/// <param name="Rate">The packets sent in a second.</param>
/// <param name="Latency">The least time that a packet takes, in seconds.</param>
/// <param name="Jitter">The mean of the exponentially distributed time that it takes beyond that.</param>
/// <param name="Loss">The share of the packets that are lost.</param>
/// <param name="Seed">Chooses the luck of each packet.</param>
internal sealed record Connection(double Rate, double Latency, double Jitter, double Loss, int Seed)
{
    private const double ShareRepeated = 0.02;

    /// <summary>The packets that get through, in the order in which they arrive.</summary>
    public Packet[] Send(double duration)
    {
        var random = new Random(Seed);
        List<Packet> packets = [];
        for (int tick = 0; tick < duration * Rate; tick++)
        {
            double sent = tick / Rate;
            int copies = random.NextDouble() < ShareRepeated ? 2 : 1;
            for (int copy = 0; copy < copies; copy++)
            {
                if (random.NextDouble() >= Loss)
                {
                    packets.Add(new(sent, sent + Latency - (Jitter * Math.Log(1 - random.NextDouble())), Pose.At(sent)));
                }
            }
        }

        return [.. packets.OrderBy(packet => packet.Arrival)];
    }
}
