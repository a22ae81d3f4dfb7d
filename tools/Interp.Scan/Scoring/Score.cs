using Microsoft.CodeAnalysis;

namespace Interp.Scan.Scoring;

/// <summary>Findings against labelled sites. A fault at a site that did not bind still counts as a miss.</summary>
internal sealed class Score(IReadOnlyList<Site> sites, IReadOnlyList<Finding> findings)
{
    public void WriteTo(TextWriter output)
    {
        var unbound = sites.Where(site => !site.Binds).Select(site => site.Label).ToList();
        var unlabelled =
            findings.Where(finding => finding.Severity != DiagnosticSeverity.Hidden && !sites.Any(site => site.Covers(finding)));

        void List<T>(string heading, IEnumerable<T> items)
        {
            foreach (T item in items)
            {
                output.WriteLine($"{heading}: {item}");
            }
        }

        List("miss", Sites(reported: false, Verdict.Fault));
        List("false alarm", Sites(reported: true, Verdict.Safe, Verdict.Passthrough));
        List("did not bind", unbound);
        List("unlabelled", unlabelled);
        output.WriteLine($"sites {sites.Count}, did not bind {unbound.Count}");
        foreach (string group in sites.Select(site => GroupOf(site.Label)).Distinct().Order(StringComparer.Ordinal))
        {
            int Count(bool reported, params Verdict[] verdicts) => Sites(reported, verdicts).Count(label => GroupOf(label) == group);
            int hits = Count(reported: true, Verdict.Fault);
            int misses = Count(reported: false, Verdict.Fault);
            int falseAlarms = Count(reported: true, Verdict.Safe, Verdict.Passthrough);
            output.WriteLine($"{group}: hits {hits}, misses {misses}, false alarms {falseAlarms}, "
                + $"precision {Share(hits, falseAlarms)}, recall {Share(hits, misses)}");
        }
    }

    /// <summary>The warnings are scored together, and each other rule by itself.</summary>
    private static string GroupOf(Label label) => Components.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
        .Any(rule => rule.Id == label.Rule && rule.DefaultSeverity == DiagnosticSeverity.Warning) ? "warnings" : label.Rule;

    private List<Label> Sites(bool reported, params Verdict[] verdicts) =>
        [.. sites.Where(site => verdicts.Contains(site.Label.Verdict) && findings.Any(site.Covers) == reported).Select(site => site.Label)];

    private static string Share(int right, int wrong) =>
        right + wrong == 0 ? "n/a" : FormattableString.Invariant($"{100.0 * right / (right + wrong):F1}%");
}
