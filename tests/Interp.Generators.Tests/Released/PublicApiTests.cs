using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Tests;

/// <summary>Every build of the runtime still has each public member of every release, with its parameter names and defaults.</summary>
public class PublicApiTests
{
    [Theory]
    [InlineData("net10.0")]
    [InlineData("netstandard2.0")]
    [InlineData("netstandard2.1")]
    public void NoReleasedMemberIsGone(string framework)
    {
        CSharpCompilation compilation = new UserProject("") { References = framework == "net10.0" ? Frameworks.Current : Frameworks.Older(framework) }.Compile();
        IAssemblySymbol runtime = compilation.GetTypeByMetadataName("Interp.InterpolationKind").ContainingAssembly;

        // .NET Standard has no Half.
        IEnumerable<string> released = Release.All.SelectMany(release => release.Api).Where(line => framework == "net10.0" || !line.Contains("System.Half"));

        string[] missing = [.. released.Except(PublicTypes(runtime.GlobalNamespace).SelectMany(Lines))];

        Assert.True(missing.Length == 0, string.Join("\n", missing));
    }

    private static IEnumerable<INamedTypeSymbol> PublicTypes(INamespaceSymbol space) =>
        space.GetTypeMembers()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .Concat(space.GetNamespaceMembers().SelectMany(PublicTypes));

    private static IEnumerable<string> Lines(INamedTypeSymbol type)
    {
        yield return ApiLine.Of(type);

        // A member may move to a base class without breaking a caller.
        for (INamedTypeSymbol declarer = type; declarer is not null; declarer = declarer.BaseType)
        {
            foreach (ISymbol member in declarer.GetMembers().Where(IsVisibleOutside))
            {
                yield return ApiLine.Of(type, member);
            }
        }
    }

    private static bool IsVisibleOutside(ISymbol member) =>
        member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
