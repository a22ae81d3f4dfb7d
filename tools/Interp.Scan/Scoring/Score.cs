using Microsoft.CodeAnalysis;

namespace Interp.Scan.Scoring;

/// <summary>Findings against labelled sites. A fault at a site that did not bind still counts as a miss.</summary>
internal sealed class Score(IReadOnlyList<Site> sites, IReadOnlyList<Finding> findings)
{
    public void WriteTo(TextWriter output)
    {
        var hits = Sites(reported: true, Verdict.Fault);
        var misses = Sites(reported: false, Verdict.Fault);
        var falseAlarms = Sites(reported: true, Verdict.Safe, Verdict.Passthrough);
        var unbound = sites.Where(site => !site.Binds).Select(site => site.Label).ToList();
        var unlabelled =
            findings.Where(finding => finding.Severity >= DiagnosticSeverity.Warning && !sites.Any(site => site.Covers(finding)));

        void List<T>(string heading, IEnumerable<T> items)
        {
            foreach (T item in items)
            {
                output.WriteLine($"{heading}: {item}");
            }
        }

        List("miss", misses);
        List("false alarm", falseAlarms);
        List("did not bind", unbound);
        List("unlabelled", unlabelled);
        output.WriteLine(
            $"sites {sites.Count}, did not bind {unbound.Count}, hits {hits.Count}, misses {misses.Count}, false alarms {falseAlarms.Count}");
        output.WriteLine($"precision {Share(hits.Count, falseAlarms.Count)}, recall {Share(hits.Count, misses.Count)}");
    }

    private List<Label> Sites(bool reported, params Verdict[] verdicts) =>
        [.. sites.Where(site => verdicts.Contains(site.Label.Verdict) && findings.Any(site.Covers) == reported).Select(site => site.Label)];

    private static string Share(int right, int wrong) =>
        right + wrong == 0 ? "n/a" : FormattableString.Invariant($"{100.0 * right / (right + wrong):F1}%");
}
