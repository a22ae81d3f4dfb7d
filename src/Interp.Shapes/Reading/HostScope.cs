using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>
/// What generated code may use inside its <i>host</i>, the type that gets the members, and a record of what those uses require:
/// warnings to silence, or an unsafe context.
/// </summary>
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

    /// <summary>Whether the symbol has <c>[Obsolete("…", error: true)]</c>.</summary>
    public static bool IsObsoleteAsError(ISymbol symbol) =>
        symbol.FindAttribute(FrameworkAttributes.Obsolete)?.ConstructorArguments.LastOrDefault().Value is true;

    /// <summary>A scope for the same host, in which to ask a question without recording any use in this one.</summary>
    public HostScope ForTrial() => new(compilation, host);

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

    /// <summary>Notes what using a symbol requires, if it is obsolete or experimental.</summary>
    public void RecordUse(ISymbol? symbol)
    {
        if (symbol is null)
        {
            return;
        }

        UsesObsoleteAsError |= IsObsoleteAsError(symbol);
        object?[] ids =
        [
            symbol.FindAttribute(FrameworkAttributes.Obsolete)?.NamedArgument("DiagnosticId"),
            symbol.FindAttribute(FrameworkAttributes.Experimental)?.FirstArgument(),
        ];
        CustomWarnings.UnionWith(ids.OfType<string>().Where(SyntaxFacts.IsValidIdentifier));
    }

    /// <summary>
    /// A unique identifier for a tuple type, to name its generated methods: the <c>Vector3</c> of <c>PackVector3</c>. A type
    /// that is also used as a rotation or a matrix gets another for that, since its components are then read differently.
    /// </summary>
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
