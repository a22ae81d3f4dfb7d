using System.CommandLine;

namespace Samples;

/// <summary>A sample's command line. Bad input gives one message and exit code 1.</summary>
internal abstract class SampleCommand : RootCommand
{
    private readonly Option<DirectoryInfo> outputDir = new("--output-dir")
    {
        Description = "The folder to write to.",
        HelpName = "folder",
        DefaultValueFactory = _ => new DirectoryInfo("output"),
    };

    protected SampleCommand(string description)
        : base(description)
    {
        Options.Add(outputDir);
        SetAction(RunOrExplain);
    }

    protected abstract void Run(ParseResult arguments, TextWriter console, OutputFolder output);

    private int RunOrExplain(ParseResult arguments)
    {
        TextWriter console = arguments.InvocationConfiguration.Output;
        try
        {
            Run(arguments, console, new OutputFolder(arguments.GetRequiredValue(outputDir), console));
            return 0;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            arguments.InvocationConfiguration.Error.WriteLine(error.Message);
            return 1;
        }
    }
}
