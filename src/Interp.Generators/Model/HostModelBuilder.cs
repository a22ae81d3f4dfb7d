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
        return new(
            FileName(host),
            host.ContainingNamespace.IsGlobalNamespace ? null : host.ContainingNamespace.ToDisplayString(),
            new(host.WithContainers().Reverse().Select(type => Declaration(type, scope.IsHost(type) && scope.UsesFixedBuffer))),
            Identifiers.Escape(host.Name),
            new(TargetModelBuilder.Build(reading)),
            new(scope.CustomWarnings),
            scope.Compilation.LanguageVersion >= LanguageVersion.CSharp8 && reading.Targets[0].Part is not ClassPart,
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
        string parameters = type.Arity == 0
            ? ""
            : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name)))}>";
        return $"{(isUnsafe ? "unsafe " : "")}partial {keyword} {Identifiers.Escape(type.Name)}{parameters}";
    }

    /// <summary>File names are compared without case and type names with it, so the name ends in a hash of the full one.</summary>
    private static string FileName(INamedTypeSymbol host)
    {
        uint hash = host.GlobalName().Aggregate(FnvOffset, (sum, letter) => unchecked((sum ^ letter) * FnvPrime));
        return $"{host.Name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
