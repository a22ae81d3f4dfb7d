using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Interp.Benchmarks.PerFrame;

/// <summary>
/// Prints this folder's benchmarks as one table. Its ratio is the peer's median over Interp's, so more is better;
/// BenchmarkDotNet's own column is the inverse.
/// </summary>
internal static class SpeedTable
{
    public static void Write(IEnumerable<Summary> summaries)
    {
        BenchmarkReport[] reports = [.. summaries.SelectMany(summary => summary.Reports).Where(IsMeasuredRow)];
        string[] rows =
        [
            .. from interp in reports
               where !Of(interp).Baseline
               join peer in reports.Where(report => Of(report).Baseline) on Of(interp).Type equals Of(peer).Type
               select Row(interp, peer),
        ];
        if (rows.Length == 0)
        {
            return;
        }

        Console.WriteLine();
        Console.WriteLine($"| {"Benchmark",-34} | {"Interp ns",9} | {"Peer ns",9} | {"Ratio",7} |");
        Console.WriteLine("|---|---|---|---|");
        Array.ForEach(rows, Console.WriteLine);
    }

    private static string Row(BenchmarkReport interp, BenchmarkReport peer)
    {
        string name = $"{Of(interp).Type.Name}.{Of(interp).WorkloadMethod.Name}";
        double interpTime = interp.ResultStatistics!.Median, peerTime = peer.ResultStatistics!.Median;
        return $"| {name,-34} | {interpTime,9:F2} | {peerTime,9:F2} | {peerTime / interpTime,6:F2}× |";
    }

    private static bool IsMeasuredRow(BenchmarkReport report) =>
        report.ResultStatistics is not null && Of(report).Type.Namespace == typeof(SpeedTable).Namespace;

    private static Descriptor Of(BenchmarkReport report) => report.BenchmarkCase.Descriptor;
}
