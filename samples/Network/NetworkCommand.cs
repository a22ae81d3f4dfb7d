using System.CommandLine;
using Samples;

namespace Network;

internal sealed class NetworkCommand : SampleCommand
{
    /// <summary>In seconds. The start, in which the buffer is still finding its delay, is not scored.</summary>
    private const double Duration = 30, Start = 3;

    private readonly Option<double> rate = new("--rate") { Description = "Packets sent in a second.", DefaultValueFactory = _ => 20 };
    private readonly Option<double> latency = new("--latency") { Description = "The least time that a packet takes, in ms.", DefaultValueFactory = _ => 60 };
    private readonly Option<double> jitter = new("--jitter") { Description = "The mean time that it takes beyond that, in ms.", DefaultValueFactory = _ => 25 };
    private readonly Option<double> loss = new("--loss") { Description = "The percentage of packets that are lost.", DefaultValueFactory = _ => 10 };
    private readonly Option<int> seed = new("--seed") { Description = "Chooses which packets are late or lost.", DefaultValueFactory = _ => 1 };

    public NetworkCommand()
        : base("Sends a moving pose through a simulated bad connection, and compares a snapshot buffer with snapping to the newest packet.")
    {
        Add(rate);
        Add(latency);
        Add(jitter);
        Add(loss);
        Add(seed);
    }

    protected override void Run(ParseResult arguments, TextWriter console, OutputFolder output)
    {
        double Within(Option<double> option, double least, double most) => arguments.GetValue(option) is var value && value >= least && value <= most
            ? value
            : throw new InvalidDataException($"{option.Name} must be between {least} and {most}.");

        var connection = new Connection(
            Within(rate, 1, 1000), Within(latency, 0, 2000) / 1000, Within(jitter, 0, 1000) / 1000, Within(loss, 0, 100) / 100, arguments.GetValue(seed));
        Packet[] packets = connection.Send(Duration);
        if (packets is [] || packets[0].Arrival > Duration - Start)
        {
            throw new InvalidDataException($"No packet got through in time. Lower {loss.Name}.");
        }

        (List<Frame> allBuffered, List<Frame> allSnapped) = Client.Play(packets, Duration);
        Frame[] buffered = [.. allBuffered.Where(frame => frame.Time >= Start)], snapped = [.. allSnapped.Where(frame => frame.Time >= Start)];
        string description =
            $"{connection.Rate:0.##} packets a second, {1000 * connection.Latency:0.##} ms latency, {1000 * connection.Jitter:0.##} ms jitter, {100 * connection.Loss:0.##}% lost";
        console.WriteLine($"{description}. The errors are RMS, against the truth at the mean delay.");
        console.WriteLine("                    delay   position  rotation    velocity  frozen");
        console.WriteLine($"snapshot buffer: {Score.Of(buffered)}");
        console.WriteLine($"newest packet:   {Score.Of(snapped)}");
        output.Write("network.svg", MotionFigure.Draw(description, buffered, snapped).ToSvg());
    }
}
