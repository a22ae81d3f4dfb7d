using System.Globalization;

namespace Interp.Scan.Scoring;

/// <summary>Reads tab-separated labels. The first line that is not a <c>#</c> comment names the columns.</summary>
internal static class LabelFile
{
    /// <summary>What the rule column may hold in place of a rule's ID.</summary>
    private static readonly Dictionary<string, string> RuleNames = new()
    {
        ["acos"] = "INTERP001",
        ["hemisphere"] = "INTERP002",
        ["unnormalized"] = "INTERP003",
        ["sin-division"] = "INTERP004",
        ["lerp-no-normalize"] = "INTERP005",
        ["smoothing"] = "INTERP006",
        ["angle"] = "INTERP007",
    };

    /// <summary>The labels whose row passes every <c>column=value</c> filter.</summary>
    public static List<Label> Read(string file, string[] filters)
    {
        var rows = File.ReadLines(file)
            .Select((text, index) => (Cells: text.Split('\t'), Place: $"{file}:{index + 1}"))
            .Where(row => row.Cells is not [""] && !row.Cells[0].StartsWith('#'))
            .ToList();
        string[] header = rows.Count > 0 ? rows[0].Cells : [];

        int Column(string name) =>
            Array.IndexOf(header, name) is >= 0 and int index ? index : throw new InvalidDataException($"{file} has no '{name}' column.");

        var (path, line, rule, label) = (Column("path"), Column("line"), Column("rule"), Column("label"));
        var wanted = filters.Select(filter => filter.Split('=', 2) is [var name, var value]
            ? (Column: Column(name), Value: value)
            : throw new InvalidDataException($"The filter '{filter}' is not of the form column=value.")).ToList();

        List<Label> labels = [];
        foreach (var (cells, place) in rows.Skip(1))
        {
            if (cells.Length != header.Length)
            {
                throw new InvalidDataException($"{place}: {cells.Length} cells under {header.Length} columns.");
            }

            if (wanted.All(filter => cells[filter.Column] == filter.Value))
            {
                labels.Add(new(
                    cells[path], ParseLine(cells[line], place), ParseRule(cells[rule], place), ParseVerdict(cells[label], place)));
            }
        }

        return labels;
    }

    private static int ParseLine(string cell, string place) =>
        int.TryParse(cell, CultureInfo.InvariantCulture, out int line) && line > 0
            ? line
            : throw new InvalidDataException($"{place}: '{cell}' is not a line number.");

    private static string ParseRule(string cell, string place)
    {
        string id = RuleNames.GetValueOrDefault(cell, cell);
        return RuleNames.ContainsValue(id)
            || Components.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Any(rule => rule.Id == id)
            ? id
            : throw new InvalidDataException($"{place}: '{cell}' is neither a rule's ID nor one of {string.Join(", ", RuleNames.Keys)}.");
    }

    private static Verdict ParseVerdict(string cell, string place) =>
        cell.All(char.IsLetter) && Enum.TryParse(cell, ignoreCase: true, out Verdict verdict)
            ? verdict
            : throw new InvalidDataException($"{place}: '{cell}' is not fault, safe, passthrough or unclear.");
}
