using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Interp.Samples.Tests;

/// <summary>What a program printed, and how it ended.</summary>
internal sealed partial record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>Debug or Release: the one that these tests, and so Interp, were built in.</summary>
    public static string Configuration { get; } = typeof(Outcome).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;

    public static Outcome OfDotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // The one way to choose a configuration that dotnet format has.
        start.Environment[nameof(Configuration)] = Configuration;
        using Process process = Process.Start(start);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}\n{Output}\n{Error}");
        return this;
    }

    public void FailedWith(string message)
    {
        Assert.Equal(1, ExitCode);
        Assert.Contains(message, Assert.Single(Error.Trim().Split('\n')));
    }

    /// <summary>The numbers on the rest of the first line that has this label.</summary>
    public double[] NumbersAfter(string label)
    {
        Assert.Contains(label, Output);
        string rest = Output[(Output.IndexOf(label, StringComparison.Ordinal) + label.Length)..].Split('\n')[0];
        return [.. Number().Matches(rest).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"NaN|-?\d+(\.\d+)?(E[+-]\d+)?")]
    private static partial Regex Number();
}
