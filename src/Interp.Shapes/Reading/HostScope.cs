using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>What code generated inside one type may mention, and what mentioning it requires of that code.</summary>
internal sealed class HostScope(CSharpCompilation compilation, INamedTypeSymbol host)
{
    /// <summary>Roslyn 4.3 has no name for the version that brought inline arrays.</summary>
    private const LanguageVersion CSharp12 = (LanguageVersion)1200;

    private readonly Dictionary<(ITypeSymbol, InterpolationKind), string> labels = [];

    public CSharpCompilation Compilation => compilation;

    public INamedTypeSymbol Host => host;

    public bool HasWithExpressions => compilation.LanguageVersion >= LanguageVersion.CSharp10;

    public bool HasInlineArrays => compilation.LanguageVersion >= CSharp12;

    /// <summary>The diagnostic IDs that obsolete and experimental symbols chose for themselves.</summary>
    public SortedSet<string> CustomWarnings { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether a symbol is used that is obsolete as an error, which only code that is itself obsolete may do.</summary>
    public bool UsesObsoleteAsError { get; private set; }

    /// <summary>Whether a fixed buffer is indexed, which takes an unsafe context.</summary>
    public bool UsesFixedBuffer { get; set; }

    public static bool IsFileLocal(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is BaseTypeDeclarationSyntax declaration
            && declaration.Modifiers.Any(modifier => modifier.ValueText == "file"));

    /// <summary>Whether the symbol is obsolete as an error.</summary>
    public static bool IsObsoleteAsError(ISymbol symbol) => symbol.FindAttribute(FrameworkAttributes.Obsolete)?.ConstructorArguments.LastOrDefault().Value is true;

    public bool IsHost(ITypeSymbol type) => SymbolEqualityComparer.Default.Equals(type, host);

    public bool CanAccess(ISymbol? symbol) => symbol is not null && compilation.IsSymbolAccessibleWithin(symbol, host);

    /// <summary>Whether another file can spell the type with <c>global::</c>.</summary>
    public bool CanName(ITypeSymbol type) =>
        type.SpelledTypes().All(part => part.TypeKind != TypeKind.Error && !IsFileLocal(part) && !IsBehindAlias(part) && CanAccess(part));

    /// <summary>The type's full name. Records that generated code mentions it.</summary>
    public string Name(ITypeSymbol type)
    {
        foreach (INamedTypeSymbol part in type.SpelledTypes().Where(part => !IsHost(part)))
        {
            RecordUse(part);
            RecordUse(part.ContainingAssembly);
        }

        return type.GlobalName();
    }

    public void RecordUse(ISymbol? symbol)
    {
        AttributeData? obsolete = symbol?.FindAttribute(FrameworkAttributes.Obsolete);
        AttributeData? experimental = symbol?.FindAttribute(FrameworkAttributes.Experimental);
        UsesObsoleteAsError |= symbol is not null && IsObsoleteAsError(symbol);

        object?[] ids =
        [
            obsolete?.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value,
            experimental?.FirstArgument(),
        ];
        CustomWarnings.UnionWith(ids.OfType<string>().Where(SyntaxFacts.IsValidIdentifier));
    }

    /// <summary>An identifier for a tuple type that no other tuple in this scope has. A type has one for each way in which its components are read.</summary>
    public string Label(ITypeSymbol type, InterpolationKind blendedAs)
    {
        InterpolationKind kind = blendedAs is InterpolationKind.Rotation or InterpolationKind.Transform ? blendedAs : InterpolationKind.Vector;
        if (!labels.TryGetValue((type, kind), out string? label))
        {
            labels[(type, kind)] = label = Identifiers.Unique(Identifiers.Capitalize(type.Name), labels.ContainsValue);
        }

        return label;
    }

    private bool IsBehindAlias(INamedTypeSymbol type) =>
        type.ContainingAssembly is { } assembly
        && compilation.GetMetadataReference(assembly)?.Properties.Aliases is { IsEmpty: false } aliases
        && !aliases.Contains(MetadataReferenceProperties.GlobalAlias);
}
