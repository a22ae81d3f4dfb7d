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
/// generate code for is skipped here, and explained by the declaration rules.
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
                (declaration, _) => BuildModel(declaration, attribute, read))
            .Where(static host => host is not null)
            .WithTrackingName(attribute);

        context.RegisterSourceOutput(hosts, static (output, host) =>
            output.AddSource(host!.FileName, SourceText.From(HostWriter.Write(host), Encoding.UTF8, SourceHashAlgorithm.Sha256)));
    }

    private static HostModel? BuildModel(
        GeneratorAttributeSyntaxContext declaration, string attribute, Func<INamedTypeSymbol, CSharpCompilation, HostReading> read)
    {
        if (declaration.TargetSymbol is not INamedTypeSymbol host || !IsFirstMarkedPart(declaration, attribute))
        {
            return null;
        }

        return HostModelBuilder.Build(read(host, (CSharpCompilation)declaration.SemanticModel.Compilation));
    }

    /// <summary>A host gets one file, however many of its partial declarations carry the attribute.</summary>
    private static bool IsFirstMarkedPart(GeneratorAttributeSyntaxContext declaration, string attribute) =>
        InterpAttributes.Find(declaration.TargetSymbol, attribute).FirstOrDefault()?.ApplicationSyntaxReference is { } first
        && first.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>() == declaration.TargetNode;
}
