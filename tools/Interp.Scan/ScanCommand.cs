using System.CommandLine;
using Interp.Scan.Scoring;
using Microsoft.CodeAnalysis;

namespace Interp.Scan;

/// <summary>The command line. Exits with 0 after a scan, 1 for bad input, 2 if an analyzer threw and 3 if a fix failed.</summary>
internal sealed class ScanCommand : RootCommand
{
    private const int BadInput = 1;
    private const int AnalyzerThrew = 2;
    private const int FixFailed = 3;

    private readonly Argument<DirectoryInfo> folder = new("folder") { Description = "The C# files under it are compiled together." };
    private readonly Option<string[]> includes = new("--include") { Description = "Compile only this file or subfolder of the folder." };
    private readonly Option<string[]> references =
        new("--reference", "-r") { Description = "An assembly, or a folder of them, besides .NET 10 and Interp." };
    private readonly Option<string[]> symbols = new("--define", "-d") { Description = "A preprocessor symbol." };
    private readonly Option<string[]> usings = new("--using") { Description = "A namespace that every file imports." };
    private readonly Option<bool> messages = new("--messages") { Description = "Print each diagnostic's message too." };
    private readonly Option<FileInfo> labels =
        new("--labels") { Description = "Score against a tab-separated file with path, line, rule and label columns." };
    private readonly Option<string[]> filters = new("--where") { Description = "Use only the labels that have this column=value." };
    private readonly Option<bool> fixes = new("--fixes") { Description = "Try each diagnostic's fix in memory, and check the result." };
    private readonly Option<bool> hidden = new("--hidden") { Description = "Print the diagnostics that are hidden by default too." };
    private readonly Option<bool> time = new("--time") { Description = "Measure the analyzers' time against the compiler's." };

    public ScanCommand()
        : base("Runs Interp's analyzers over a folder of C# files and prints 'path:line rule' for each diagnostic.")
    {
        Arguments.Add(folder.AcceptExistingOnly());
        Option[] options = [includes, references, symbols, usings, messages, hidden, labels.AcceptExistingOnly(), filters, fixes, time];
        foreach (Option option in options)
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        try
        {
            return await ScanAsync(arguments, arguments.InvocationConfiguration.Output, cancellation);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            await arguments.InvocationConfiguration.Error.WriteLineAsync(error.Message);
            return BadInput;
        }
    }

    private async Task<int> ScanAsync(ParseResult arguments, TextWriter output, CancellationToken cancellation)
    {
        string[] All(Option<string[]> option) => arguments.GetValue(option) ?? [];

        var code = new CodeBase(arguments.GetRequiredValue(folder).FullName, All(includes), All(references), All(symbols), All(usings));
        List<Label>? labelled = arguments.GetValue(labels) is { } file ? LabelFile.Read(file.FullName, All(filters)) : null;

        var compilation = code.Compile(cancellation);
        var analysis = await Analysis.RunAsync(compilation, concurrent: true, cancellation);
        List<Finding> shown =
            [.. analysis.Findings.Where(finding => finding.Severity != DiagnosticSeverity.Hidden || arguments.GetValue(hidden))];
        foreach (Finding finding in shown)
        {
            output.WriteLine(arguments.GetValue(messages) ? $"{finding} {finding.Message}" : finding.ToString());
        }

        foreach (string crash in analysis.Crashes)
        {
            output.WriteLine($"AD0001 {crash}");
        }

        BindingSurvey.Of(compilation, cancellation).WarnIfNotable(arguments.InvocationConfiguration.Error);
        if (labelled is not null)
        {
            var sites = labelled.Where(label => code.Includes(label.Path)).Select(label => Site.Locate(label, compilation));
            new Score([.. sites], analysis.Findings).WriteTo(output);
        }

        if (arguments.GetValue(fixes) && !await FixTrial.RunAsync(compilation, shown, output, cancellation))
        {
            return FixFailed;
        }

        if (arguments.GetValue(time))
        {
            (await Cost.MeasureAsync(code, cancellation)).WriteTo(output);
        }

        return analysis.Crashes.Count == 0 ? 0 : AnalyzerThrew;
    }
}
