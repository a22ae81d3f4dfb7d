using System.Diagnostics;

namespace Interp.Scan;

/// <summary>
/// The time inside the analyzers (what the compiler's <c>-reportanalyzer</c> shows) against the time to parse, bind
/// and emit without them. Both are on one thread, in a warm process, and the best of a few rounds.
/// </summary>
internal sealed record Cost(int Lines, TimeSpan Compiler, TimeSpan Analyzers)
{
    private const int Rounds = 3;

    public static async Task<Cost> MeasureAsync(CodeBase code, CancellationToken cancellation)
    {
        List<TimeSpan> compiler = [], analyzers = [];
        for (int round = 0; round < Rounds; round++)
        {
            long start = Stopwatch.GetTimestamp();
            code.Compile(cancellation, concurrent: false).Emit(Stream.Null, cancellationToken: cancellation);
            compiler.Add(Stopwatch.GetElapsedTime(start));

            var analysis = await Analysis.RunAsync(code.Compile(cancellation, concurrent: false), concurrent: false, cancellation);
            analyzers.Add(analysis.Time);
        }

        return new(code.LineCount, compiler.Min(), analyzers.Min());
    }

    public override string ToString() => FormattableString.Invariant(
        $"{Lines} lines: compiler {Compiler.TotalSeconds:F3} s, analyzers {Analyzers.TotalSeconds:F3} s ({100 * (Analyzers / Compiler):F1}%)");
}
