using System.Diagnostics;

namespace Interp.Scan;

/// <summary>
/// The time inside the analyzers (what the compiler's <c>-reportanalyzer</c> shows) against the time to parse, bind
/// and emit without them. Both are on one thread, in a warm process, and the best of a few rounds. What the compiler spends on
/// handing operations to any analyzer is in neither, but is in the time of the whole analysis, which is listed too.
/// </summary>
internal sealed record Cost(int Lines, TimeSpan Compiler, IReadOnlyDictionary<string, TimeSpan> Analyzers, TimeSpan Whole, TimeSpan WholeCpu)
{
    private const int Rounds = 3;

    public static async Task<Cost> MeasureAsync(CodeBase code, CancellationToken cancellation)
    {
        List<TimeSpan> compiler = [];
        List<IReadOnlyDictionary<string, TimeSpan>> analyzers = [];
        List<TimeSpan> whole = [];
        List<TimeSpan> wholeCpu = [];
        for (int round = 0; round < Rounds; round++)
        {
            long start = Stopwatch.GetTimestamp();
            code.Compile(cancellation, concurrent: false).Emit(Stream.Null, cancellationToken: cancellation);
            compiler.Add(Stopwatch.GetElapsedTime(start));

            start = Stopwatch.GetTimestamp();
            TimeSpan cpuAtStart = Environment.CpuUsage.TotalTime;
            var analysis = await Analysis.RunAsync(code.Compile(cancellation, concurrent: false), concurrent: false, cancellation);
            analyzers.Add(analysis.Times);
            whole.Add(Stopwatch.GetElapsedTime(start));
            wholeCpu.Add(Environment.CpuUsage.TotalTime - cpuAtStart);
        }

        return new(code.LineCount, compiler.Min(), analyzers.MinBy(Seconds)!, whole.Min(), wholeCpu.Min());
    }

    public void WriteTo(TextWriter output)
    {
        foreach (var (name, time) in Analyzers.OrderByDescending(analyzer => analyzer.Value))
        {
            output.WriteLine(FormattableString.Invariant($"{name}: {time.TotalSeconds:F3} s"));
        }

        output.WriteLine(FormattableString.Invariant(
            $"parsing, binding and analysis together: {Whole.TotalSeconds:F3} s ({WholeCpu.TotalSeconds:F3} s of CPU)"));
        double total = Seconds(Analyzers);
        output.WriteLine(FormattableString.Invariant(
            $"{Lines} lines: compiler {Compiler.TotalSeconds:F3} s, analyzers {total:F3} s ({100 * total / Compiler.TotalSeconds:F1}%)"));
    }

    private static double Seconds(IReadOnlyDictionary<string, TimeSpan> times) => times.Values.Sum(time => time.TotalSeconds);
}
