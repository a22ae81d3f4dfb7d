using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Names the attributes of .NET that bear on generated code, and finds an attribute by its full name.</summary>
internal static class FrameworkAttributes
{
    public const string CompilerGenerated = "System.Runtime.CompilerServices.CompilerGeneratedAttribute";
    public const string Experimental = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";
    public const string FieldOffset = "System.Runtime.InteropServices.FieldOffsetAttribute";
    public const string GeneratedCode = "System.CodeDom.Compiler.GeneratedCodeAttribute";
    public const string InlineArray = "System.Runtime.CompilerServices.InlineArrayAttribute";
    public const string MaybeNullWhen = "System.Diagnostics.CodeAnalysis.MaybeNullWhenAttribute";
    public const string Obsolete = "System.ObsoleteAttribute";
    public const string ReferenceAssembly = "System.Runtime.CompilerServices.ReferenceAssemblyAttribute";
    public const string SetsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
    public const string StructLayout = "System.Runtime.InteropServices.StructLayoutAttribute";

    public static AttributeData? FindAttribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass is { } type && HasFullName(type, fullName));

    /// <summary>Whether the name means the framework's own attribute here, and no copy of it is visible that would clash with it.</summary>
    public static bool IsInCoreLibraryAlone(string fullName, Compilation compilation)
    {
        List<INamedTypeSymbol> visible = [.. compilation.GetTypesByMetadataName(fullName)
            .Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))];
        return visible.Count == 1 && SymbolEqualityComparer.Default.Equals(visible[0].ContainingAssembly, compilation.ObjectType.ContainingAssembly);
    }

    public static object? FirstArgument(this AttributeData attribute) => attribute.ConstructorArguments.FirstOrDefault().Value;

    public static object? NamedArgument(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    /// <summary>The short name is compared first, because spelling out the full one allocates.</summary>
    private static bool HasFullName(INamedTypeSymbol type, string fullName) =>
        fullName.EndsWith(type.Name, StringComparison.Ordinal) && type.ToDisplayString() == fullName;
}
