using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Scan;

/// <summary>What one run of the analyzers found, what they threw, and the time spent inside them.</summary>
internal sealed record Analysis(IReadOnlyList<Finding> Findings, IReadOnlyList<string> Crashes, TimeSpan Time)
{
    public static async Task<Analysis> RunAsync(Compilation compilation, bool concurrent, CancellationToken cancellation)
    {
        var crashes = new ConcurrentQueue<string>();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            (_, _, crash) => crashes.Enqueue(Finding.From(crash).Message),
            concurrent,
            logAnalyzerExecutionTime: true);
        AnalysisResult result = await compilation.WithAnalyzers(Components.Analyzers, options).GetAnalysisResultAsync(cancellation);

        var findings = result.GetAllDiagnostics()
            .Where(diagnostic => diagnostic.Location.IsInSource)
            .Select(Finding.From)
            .OrderBy(finding => finding.Path, StringComparer.Ordinal)
            .ThenBy(finding => finding.Span)
            .ThenBy(finding => finding.Rule, StringComparer.Ordinal);
        var time = TimeSpan.FromTicks(result.AnalyzerTelemetryInfo.Values.Sum(telemetry => telemetry.ExecutionTime.Ticks));
        return new([.. findings], [.. crashes], time);
    }
}
