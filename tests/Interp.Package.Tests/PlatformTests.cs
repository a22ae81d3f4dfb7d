namespace Interp.Package.Tests;

[Collection(nameof(PackedPackage))]
public class PlatformTests(PackedPackage package)
{
    private const string Exe = "<OutputType>Exe</OutputType>";

    [Fact]
    public void AGodotProjectBuildsBesideGodotsOwnGenerators()
    {
        string project = package.NewProject("<TargetFramework>net8.0</TargetFramework>", ["Follower.cs"], sdk: "Godot.NET.Sdk/4.4.1");
        Assert.Contains(" 0 Warning(s)", Command.Run(project, "dotnet", "build"), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void ANet48ProgramBuildsAndRunsUnderMono()
    {
        string project = package.NewProject($"{Exe}<TargetFramework>net48</TargetFramework><LangVersion>9</LangVersion>", ["Program.cs"]);
        Command.Run(project, "dotnet", "build", "-warnaserror", "-o", "out");
        Command.Need("mono");
        Assert.Equal(PackedPackage.ExpectedOutput, Command.Run(project, "mono", "out/Consumer.exe"));
    }

    [Fact]
    public void ANet8ProgramRunsOnItsOwnRuntime() => PublishAndRun("<TargetFramework>net8.0</TargetFramework><SelfContained>true</SelfContained>");

    [SkippableFact]
    public void ATrimmedNativeProgramRuns()
    {
        Command.Need("clang", "gcc");
        PublishAndRun("<TargetFramework>net10.0</TargetFramework><PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn>");
    }

    private void PublishAndRun(string properties)
    {
        string project = package.NewProject($"{Exe}{properties}<InvariantGlobalization>true</InvariantGlobalization>", ["Program.cs"]);
        Command.Run(project, "dotnet", "publish", "--use-current-runtime", "-warnaserror", "-o", "out");
        Assert.Equal(PackedPackage.ExpectedOutput, Command.Run(project, Path.Combine(project, "out", "Consumer")));
    }
}
