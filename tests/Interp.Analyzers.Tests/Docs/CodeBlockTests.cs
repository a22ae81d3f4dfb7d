using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Tests.Docs;

/// <summary>
/// Compiles each C# block of the manual as a file, with the using lines and the types of the blocks above it on its page.
/// A line that a rule reports must say so, as <c>// warning INTERP001</c>.
/// </summary>
public class CodeBlockTests
{
    private const string RulePages = "docs/rules/";

    public static TheoryData<string, int> Blocks
    {
        get
        {
            TheoryData<string, int> blocks = [];
            foreach (string page in Manual.Pages.Where(page => !page.StartsWith(RulePages, StringComparison.Ordinal)))
            {
                for (int index = 0; index < Manual.CSharpBlocks(page).Count; index++)
                {
                    blocks.Add(page, index);
                }
            }

            return blocks;
        }
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public async Task ABlockCompilesAndIsReportedOnlyWhereItSays(string page, int index)
    {
        List<CompilationUnitSyntax> files = [.. Manual.CSharpBlocks(page).Take(index + 1).Select(code => SyntaxFactory.ParseCompilationUnit(code))];
        IEnumerable<string> earlierUsings = files[..^1].SelectMany(file => file.Usings).Select(line => line.ToString());
        IEnumerable<string> earlierTypes = files[..^1].SelectMany(file => file.Members).OfType<BaseTypeDeclarationSyntax>().Select(type => type.ToString());
        string source = string.Join('\n', [.. earlierUsings, files[^1].ToFullString(), .. earlierTypes]);

        IEnumerable<Diagnostic> reported = await new TestCode(source).AssertCompiles().AnalyzeAsync();

        IEnumerable<(int Line, string Id)> announced =
            from line in source.Split('\n').Index()
            let comment = Regex.Match(line.Item, @"// warning (INTERP\d+)")
            where comment.Success
            select (line.Index, comment.Groups[1].Value);
        Assert.Equal(announced, reported.Select(found => (found.Location.GetLineSpan().StartLinePosition.Line, found.Id)));
    }

    [Fact]
    public void ARulesPageHasNoCodeButTheTwoBlocksThatRulePageTestsCompiles() =>
        Assert.All(Manual.Pages.Where(page => page.StartsWith(RulePages, StringComparison.Ordinal)), page => Assert.Equal(2, Manual.CSharpBlocks(page).Count));

    [Fact]
    public void NoBlockEscapesUnderAnotherLanguagesName() =>
        Assert.All(Manual.Pages.SelectMany(Manual.Blocks), block => Assert.Contains(block.Language, (string[])["csharp", "sh", "ini", "xml"]));
}
