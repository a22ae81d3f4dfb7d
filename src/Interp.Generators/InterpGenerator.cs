using System.Text;
using Interp.Generators.Model;
using Interp.Generators.Text;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Generators;

/// <summary>
/// Writes the members that <c>[Interpolatable]</c> and <c>[InterpolatorFor]</c> ask for. A declaration that it cannot
/// serve is skipped here and explained by the declaration rules.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class InterpGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Register(context, InterpAttributes.Interpolatable, TargetReader.ReadInterpolatable);
        Register(context, InterpAttributes.InterpolatorFor, TargetReader.ReadInterpolatorFor);
    }

    private static void Register(
        IncrementalGeneratorInitializationContext context, string attribute, Func<INamedTypeSymbol, CSharpCompilation, HostReading> read)
    {
        IncrementalValuesProvider<HostModel?> hosts = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "Interp." + attribute,
                static (node, _) => node is TypeDeclarationSyntax,
                (declaration, _) => declaration.TargetSymbol is INamedTypeSymbol host && IsFirstMarkedPart(declaration, attribute)
                    ? HostModelBuilder.Build(read(host, (CSharpCompilation)declaration.SemanticModel.Compilation))
                    : null)
            .Where(static host => host is not null)
            .WithTrackingName(attribute);

        context.RegisterSourceOutput(hosts, static (output, host) =>
            output.AddSource(host!.FileName, SourceText.From(HostWriter.Write(host), Encoding.UTF8, SourceHashAlgorithm.Sha256)));
    }

    /// <summary>A host gets one file, however many of its partial declarations carry the attribute.</summary>
    private static bool IsFirstMarkedPart(GeneratorAttributeSyntaxContext declaration, string attribute) =>
        InterpAttributes.Find(declaration.TargetSymbol, attribute).FirstOrDefault()?.ApplicationSyntaxReference is { } first
        && first.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>() == declaration.TargetNode;
}
