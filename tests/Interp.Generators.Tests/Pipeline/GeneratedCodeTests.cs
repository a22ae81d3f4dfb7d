using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Generators.Tests;

/// <summary>What holds of the text of generated code, over the declarations that are frozen for 0.1.0.</summary>
public class GeneratedCodeTests
{
    private static readonly Lazy<SyntaxNode[]> Today = new(() => Files(WrittenBy.Today));

    [Fact]
    public void NoFileIsLongerThanTheReleasedOne()
    {
        Dictionary<string, SyntaxNode> released = Files(WrittenBy.Released).ToDictionary(HostName);

        Assert.Equal(released.Count, Today.Value.Length);
        Assert.All(Today.Value, file =>
        {
            Assert.InRange(file.GetText().Lines.Count, 1, released[HostName(file)].GetText().Lines.Count);
            Assert.InRange(file.FullSpan.Length, 1, released[HostName(file)].FullSpan.Length);
        });
    }

    /// <summary>An arrow that only calls another method is no body.</summary>
    [Fact]
    public void NoMethodBodyStandsTwice() => Assert.All(Today.Value, file =>
        Assert.Distinct(file.DescendantNodes().OfType<MethodDeclarationSyntax>().Select(method => method.Body?.ToString()).OfType<string>()));

    [Fact]
    public void EveryMemberIsMarkedAsGeneratedAndTheUsersTypeIsNot() => Assert.All(Today.Value, file =>
    {
        TypeDeclarationSyntax host = Host(file);
        Assert.Empty(host.AttributeLists);
        Assert.All(host.Members, member =>
        {
            Assert.Contains("GeneratedCode(\"Interp\"", member.AttributeLists.ToString());
            Assert.True(member is EnumDeclarationSyntax || member.AttributeLists.ToString().Contains("ExcludeFromCodeCoverage"), member.ToString());
        });
    });

    private static TypeDeclarationSyntax Host(SyntaxNode file) => file.DescendantNodes().OfType<TypeDeclarationSyntax>().First();

    private static string HostName(SyntaxNode file) => Host(file).Identifier.ValueText;

    private static SyntaxNode[] Files(WrittenBy generator)
    {
        Generated parts = Release.First.Parts(generator);
        return [.. parts.Files.Concat(Release.First.Holders(generator, parts.Emit()).Files).Select(file => file.GetRoot())];
    }
}
