using System.Globalization;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Model;

/// <summary>Turns a reading, which holds symbols, into a model, which does not.</summary>
internal static class HostModelBuilder
{
    private const uint FnvOffset = 2166136261;
    private const uint FnvPrime = 16777619;

    public static HostModel? Build(HostReading reading)
    {
        if (reading.Targets.Count == 0)
        {
            return null;
        }

        HostScope scope = reading.Scope;
        INamedTypeSymbol host = scope.Host;
        IEnumerable<string> declarations = host.WithContainers().Reverse()
            .Select(type => Declaration(type, isUnsafe: scope.IsHost(type) && scope.UsesFixedBuffer));
        return new(
            FileName(host),
            host.ContainingNamespace.IsGlobalNamespace ? null : host.ContainingNamespace.ToDisplayString(),
            new(declarations),
            Identifiers.Escape(host.Name),
            new(TargetModelBuilder.Build(reading)),
            new(scope.CustomWarnings),
            HasNullable: scope.Compilation.LanguageVersion >= LanguageVersion.CSharp8 && reading.Targets[0].Part is not ClassPart,
            scope.UsesObsoleteAsError);
    }

    private static string Declaration(INamedTypeSymbol type, bool isUnsafe)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (TypeKind.Interface, _) => "interface",
            (_, true) => "record",
            _ => "class",
        };
        string declaration = $"partial {keyword} {Identifiers.Escape(type.Name)}";
        if (type.Arity > 0)
        {
            declaration += $"<{string.Join(", ", type.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name)))}>";
        }

        return isUnsafe ? "unsafe " + declaration : declaration;
    }

    /// <summary>File names are compared without case and type names with it, so the name ends in a hash of the full one.</summary>
    private static string FileName(INamedTypeSymbol host)
    {
        uint hash = host.GlobalName().Aggregate(FnvOffset, (sum, letter) => unchecked((sum ^ letter) * FnvPrime));
        return $"{host.Name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
