namespace Interp.Analyzers.Tests;

/// <summary>
/// Runs the files in Cases. A line that ends in <c>// expect INTERP00N</c> must get that diagnostic, and one that ends in
/// <c>// expect nothing</c> none.
/// </summary>
public class CaseTests
{
    private const string Mark = "// expect ";

    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Interp.Analyzers.Tests", "Cases");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task BehavesAsMarked(string file)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Folder, file));
        var reported = (await new TestCode(string.Join('\n', lines)).AssertCompiles().AnalyzeAsync())
            .ToLookup(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line, diagnostic => diagnostic.Id);
        var marks = lines.Index().Where(line => line.Item.Contains(Mark, StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(marks);
        Assert.All(marks, line =>
        {
            string expected = line.Item.Split(Mark)[1];
            if (expected == "nothing")
            {
                Assert.Empty(reported[line.Index]);
            }
            else
            {
                Assert.Contains(expected, reported[line.Index]);
            }
        });
    }
}
