using System.Diagnostics;

namespace Interp.Benchmarks.Mono;

/// <summary>Times Interp and its peer in short alternating rounds, so that a busy machine slows both alike.</summary>
internal static class Timing
{
    /// <summary>Odd, so that the median is one of the rounds.</summary>
    private const int Rounds = 1001;

    /// <summary>Well under a scheduler's time slice, so that most rounds are not interrupted.</summary>
    private const double RoundSeconds = 0.00025;

    /// <summary>Reading the clock after every pass would add to the fastest rows.</summary>
    private const int PassesPerReading = 4;

    /// <summary>Nanoseconds per result.</summary>
    public static (double Interp, double Peer) Medians(Row row)
    {
        double[] interp = new double[Rounds], peer = new double[Rounds];
        for (int round = 0; round < Rounds; round++)
        {
            interp[round] = Round(row.Interp);
            peer[round] = Round(row.Peer);
        }

        return (Median(interp), Median(peer));
    }

    private static double Round(Action loop)
    {
        long results = 0;
        Stopwatch clock = Stopwatch.StartNew();
        do
        {
            for (int pass = 0; pass < PassesPerReading; pass++)
            {
                loop();
            }

            results += PassesPerReading * Inputs.Count;
        }
        while (clock.Elapsed.TotalSeconds < RoundSeconds);

        return clock.Elapsed.TotalSeconds * 1e9 / results;
    }

    private static double Median(double[] times)
    {
        Array.Sort(times);
        return times[times.Length / 2];
    }
}
