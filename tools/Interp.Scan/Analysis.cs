using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Scan;

/// <summary>What one run of the analyzers found, what they threw, and the time spent inside each.</summary>
internal sealed record Analysis(IReadOnlyList<Finding> Findings, IReadOnlyList<string> Crashes, IReadOnlyDictionary<string, TimeSpan> Times)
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
        var times = result.AnalyzerTelemetryInfo.ToDictionary(entry => entry.Key.GetType().Name, entry => entry.Value.ExecutionTime);
        return new([.. findings], [.. crashes], times);
    }
}
