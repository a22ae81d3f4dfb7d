using Interp.Scan;

namespace Interp.Analyzers.Tests.Scan;

public sealed class ScanCommandTests : IDisposable
{
    private const string Header = "# A comment\nproject\tpath\tline\trule\tlabel\n";

    private const string Code = """
        using System;
        using System.Numerics;
        class C
        {
            float Raw(Vector3 a) => MathF.Acos(Vector3.Dot(a, a));
            float Again(Vector3 a) => MathF.Asin(Vector3.Dot(a, a));
            float Clamped(Vector3 a) => MathF.Acos(Math.Clamp(Vector3.Dot(a, a), -1, 1));
            float Unknown(Missing a) => MathF.Acos(a.Dot(a));
            public Quaternion Nlerp(Quaternion a, Quaternion b, float t)
            {
                return Quaternion.Normalize(a * (1 - t) + b * t);
            }
        #if EXTRA
            float Extra(Godot.Vector3 a) => MathF.Acos(a.Dot(a));
        #endif
        }
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("interp-scan").FullName;

    public ScanCommandTests()
    {
        Write("src/C.cs", Code);
        Write("obj/Copy.cs", Code.Replace("class C", "class Copy"));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public async Task PrintsPathLineAndRule() =>
        Assert.Equal(["src/C.cs:5 INTERP001", "src/C.cs:6 INTERP001", "src/C.cs:11 INTERP002"], await ScanAsync());

    [Fact]
    public async Task TakesSymbolsAndReferences()
    {
        Assert.DoesNotContain("src/C.cs:14 INTERP001", await ScanAsync("--define", "EXTRA"));
        Assert.Contains("src/C.cs:14 INTERP001", await ScanAsync("--define", "EXTRA", "--reference", typeof(Godot.Vector3).Assembly.Location));
    }

    [Fact]
    public async Task TakesASubfolderAndImplicitUsings()
    {
        Write("app/Program.cs", "Console.WriteLine(MathF.Acos(Vector3.Dot(Vector3.One / args.Length, Vector3.One / args.Length)));");
        Assert.Equal(["app/Program.cs:1 INTERP001"], await ScanAsync("--include", "app", "--using", "System", "--using", "System.Numerics"));
    }

    [Fact]
    public async Task ScoresAgainstLabels()
    {
        string labels = Write("labels.tsv", Header + string.Join('\n',
            "a\tsrc/C.cs\t5\tacos\tsafe",
            "a\tsrc/C.cs\t7\tINTERP001\tfault",
            "a\tsrc/C.cs\t8\tacos\tfault",
            "a\tsrc/C.cs\t9\themisphere\tfault",
            "a\tsrc/C.cs\t14\tacos\tunclear",
            "a\tsrc/C.cs\t11\tsmoothing\tsafe",
            "b\tsrc/C.cs\t6\tacos\tfault"));
        Assert.Equal(
            [
                "miss: src/C.cs:7 INTERP001",
                "miss: src/C.cs:8 INTERP001",
                "false alarm: src/C.cs:5 INTERP001",
                "did not bind: src/C.cs:8 INTERP001",
                "did not bind: src/C.cs:14 INTERP001",
                "unlabelled: src/C.cs:6 INTERP001",
                "sites 6, did not bind 2",
                "INTERP006: hits 0, misses 0, false alarms 0, precision n/a, recall n/a",
                "warnings: hits 1, misses 2, false alarms 1, precision 50.0%, recall 33.3%",
            ],
            (await ScanAsync("--labels", labels, "--where", "project=a")).Skip(3));
    }

    [Fact]
    public async Task SaysWhenMuchDidNotBind()
    {
        Write("game/Enemy.cs", "using Godot; class Enemy { float Angle(Vector3 a) => Mathf.Acos(a.Dot(a)); int Lives() => 3; }");

        var (found, warning) = await RunAsync(0, ["--include", "game"]);
        Assert.Empty(found);
        Assert.Contains("1 of 2 methods did not bind", warning);
        Assert.Contains("Vector3", warning);
        Assert.Empty((await RunAsync(0, ["--include", "game", "--reference", typeof(Godot.Vector3).Assembly.Location])).Error);
    }

    [Fact]
    public async Task PrintsHiddenDiagnosticsOnRequest()
    {
        Write("ramp/Ramp.cs", "class Ramp { double Slope(double rise, double run) => System.Math.Asin(rise / run); }");
        Assert.Empty(await ScanAsync("--include", "ramp"));
        Assert.Equal(["ramp/Ramp.cs:1 INTERP008"], await ScanAsync("--include", "ramp", "--hidden"));
    }

    [Fact]
    public async Task TriesEachFix()
    {
        Write("src/Angle.cs", "class Angle { double Twice(double x) => System.Math.Asin(System.Math.Atan(x)); }");
        string[] lines = await ScanAsync("--fixes");

        Assert.Contains("    b = Quaternion.Dot(a, b) < 0 ? -b : b;", lines);
        Assert.Equal("Fixed 3, NoFix 1, Broke 0, NotCleared 0", lines[^1]);
        Assert.Equal(Code, File.ReadAllText(Path.Combine(folder, "src/C.cs")));
    }

    [Fact]
    public async Task ReportsTheCost() => Assert.Matches(@"^\d+ lines: compiler [\d.]+ s, analyzers [\d.]+ s \([\d.]+%\)$", (await ScanAsync("--time"))[^1]);

    [Theory]
    [InlineData("path\tline\n", "no 'rule' column")]
    [InlineData(Header + "a\tsrc/C.cs\t5\n", "labels.tsv:3: 3 cells")]
    [InlineData(Header + "a\tsrc/C.cs\tfive\tacos\tsafe\n", "'five' is not a line number")]
    [InlineData(Header + "a\tsrc/C.cs\t5\tatan\tsafe\n", "'atan' is neither")]
    [InlineData(Header + "a\tsrc/C.cs\t5\tacos\tfine\n", "'fine' is not fault")]
    public async Task ExplainsBadLabels(string labels, string message) => Assert.Contains(message, await FailAsync("--labels", Write("labels.tsv", labels)));

    [Fact]
    public async Task ExplainsBadPaths()
    {
        Assert.Contains("There is no 'absent'", await FailAsync("--include", "absent"));
        Assert.Contains("no C# files", await FailAsync("--include", "obj"));
        Assert.Contains("is not a .NET assembly", await FailAsync("--reference", Write("text.dll", "text")));
    }

    private string Write(string path, string text)
    {
        var file = new FileInfo(Path.Combine(folder, path));
        file.Directory.Create();
        File.WriteAllText(file.FullName, text);
        return file.FullName;
    }

    private async Task<string[]> ScanAsync(params string[] options) =>
        (await RunAsync(0, options)).Output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    private async Task<string> FailAsync(params string[] options) => (await RunAsync(1, options)).Error;

    private async Task<(string Output, string Error)> RunAsync(int exitCode, string[] options)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        Assert.Equal(exitCode, await new ScanCommand().Parse([folder, .. options]).InvokeAsync(new() { Output = output, Error = error }));
        return (output.ToString(), error.ToString());
    }
}
