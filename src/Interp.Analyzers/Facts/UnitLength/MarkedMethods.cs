using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts;

/// <summary>The names of the methods, and of the types whose constructors, have a parameter marked <c>[Normalized]</c>.</summary>
internal sealed class MarkedMethods(Compilation compilation)
{
    private readonly Lazy<string[]> names = new(() => Find(compilation));

    public static IEnumerable<string> NamesIn(CompilationFacts compilation) =>
        compilation.Get(facts => new MarkedMethods(facts.Compilation)).names.Value;

    private static string[] Find(Compilation compilation)
    {
        if (compilation.GetTypeByMetadataName("Interp." + UnitContracts.NormalizedAttribute) is not { ContainingAssembly: { } runtime })
        {
            return [];
        }

        IEnumerable<string> referenced = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(library => library.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == runtime.Name)))
            .SelectMany(library => NamesIn(library.GlobalNamespace));
        return [.. compilation.SyntaxTrees.SelectMany(NamesIn).Concat(referenced).Distinct()];
    }

    private static IEnumerable<string> NamesIn(SyntaxTree tree) => MemberSearch.Identifiers(tree, ["Normalized"], CancellationToken.None)
        .Select(name => name.Parent?.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent)
        .OfType<ParameterSyntax>()
        .Select(parameter => parameter.Parent?.Parent switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            LocalFunctionStatementSyntax local => local.Identifier.ValueText,
            ConstructorDeclarationSyntax constructor => constructor.Identifier.ValueText,
            TypeDeclarationSyntax type => type.Identifier.ValueText,
            _ => null,
        })
        .OfType<string>();

    private static IEnumerable<string> NamesIn(INamespaceOrTypeSymbol container) => container.GetMembers().SelectMany(NamesOf);

    private static IEnumerable<string> NamesOf(ISymbol member) => member switch
    {
        INamespaceOrTypeSymbol nested => NamesIn(nested),
        IMethodSymbol method when method.Parameters.Any(UnitContracts.IsMarked) =>
            [method.MethodKind == MethodKind.Constructor ? method.ContainingType.Name : method.Name],
        _ => [],
    };
}
