using System.Diagnostics;

namespace Interp.Package.Tests;

/// <summary>Runs programs as a user's shell would.</summary>
internal static class Command
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(15);

    /// <summary>Returns what the program printed, and fails the test if it does not succeed.</summary>
    public static string Run(string directory, string program, params string[] arguments) => Run(Prepare(directory, program, arguments));

    public static string Run(ProcessStartInfo start)
    {
        using Process process = Process.Start(start);
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(GiveUpAfter))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        string printed = (output.Result + errors.Result).ReplaceLineEndings("\n");
        Assert.True(process.ExitCode == 0, $"{start.FileName} {string.Join(' ', start.ArgumentList)} exited with {process.ExitCode}:\n{printed}");
        return printed;
    }

    public static ProcessStartInfo Prepare(string directory, string program, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test run's own MSBuild settings must not leak in, and no build node may outlive the pipes.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return start;
    }

    /// <summary>Skips the test when none of the programs is installed. In CI, which installs them, that is a failure.</summary>
    public static void Need(params string[] anyOf)
    {
        bool found = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => anyOf.Any(name => File.Exists(Path.Combine(folder, name))));
        string reason = $"{string.Join(" or ", anyOf)} is not installed.";
        Skip.If(!found && Environment.GetEnvironmentVariable("CI") != "true", reason);
        Assert.True(found, reason);
    }
}
