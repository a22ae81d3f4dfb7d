using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>What <c>[StructLayout]</c> and <c>[FieldOffset]</c> say. In metadata they are flags and tables, not attributes.</summary>
/// <param name="Kind">The layout; <c>Auto</c> also where the order of the fields is not defined or cannot be read.</param>
/// <param name="MinimumSize">The declared size in bytes, or 0.</param>
/// <param name="Offsets">The offset in bytes of each field of an explicit layout, by name.</param>
internal sealed record DeclaredLayout(LayoutKind Kind, int MinimumSize, IReadOnlyDictionary<string, int> Offsets)
{
    private static readonly DeclaredLayout Unknown = new(LayoutKind.Auto, 0, new Dictionary<string, int>());

    public bool IsExplicit => Kind == LayoutKind.Explicit;

    public static DeclaredLayout Of(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty ? FromMetadata(type.OriginalDefinition) : FromSource(type.OriginalDefinition);

    public int OffsetOf(StoredMember member) => Offsets.TryGetValue(member.Field.Name, out int offset) ? offset : 0;

    private static DeclaredLayout FromSource(INamedTypeSymbol type)
    {
        List<IFieldSymbol> fields = [.. type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic)];
        AttributeData? attribute = type.FindAttribute(FrameworkAttributes.StructLayout);
        LayoutKind kind = attribute?.FirstArgument() switch
        {
            int value => (LayoutKind)value,
            short value => (LayoutKind)value,
            _ => LayoutKind.Sequential,
        };

        Dictionary<string, int> offsets = [];
        foreach (IFieldSymbol field in fields)
        {
            AttributeData? position = field.FindAttribute(FrameworkAttributes.FieldOffset);
            if (position?.FirstArgument() is int offset)
            {
                offsets[field.Name] = offset;
            }
        }

        if (kind == LayoutKind.Sequential && AreSpreadOverParts(fields, type))
        {
            return Unknown;
        }

        int size = (attribute?.NamedArgument("Size") as int?) ?? 0;
        return new(kind, size, offsets);
    }

    /// <summary>C# defines no order between the fields of different partial declarations.</summary>
    private static bool AreSpreadOverParts(List<IFieldSymbol> fields, INamedTypeSymbol type)
    {
        bool DeclaresAField(SyntaxReference part) => fields
            .SelectMany(field => field.Locations)
            .Any(location => location.SourceTree == part.SyntaxTree && part.Span.Contains(location.SourceSpan));

        return type.DeclaringSyntaxReferences.Count(DeclaresAField) > 1;
    }

    private static DeclaredLayout FromMetadata(INamedTypeSymbol type)
    {
        if (type.MetadataToken == 0 || type.ContainingModule?.GetMetadata()?.GetMetadataReader() is not { } reader)
        {
            return Unknown;
        }

        TypeDefinition definition = reader.GetTypeDefinition((TypeDefinitionHandle)MetadataTokens.EntityHandle(type.MetadataToken));
        LayoutKind kind = (definition.Attributes & TypeAttributes.LayoutMask) switch
        {
            TypeAttributes.SequentialLayout => LayoutKind.Sequential,
            TypeAttributes.ExplicitLayout => LayoutKind.Explicit,
            _ => LayoutKind.Auto,
        };

        Dictionary<string, int> offsets = [];
        foreach (FieldDefinition field in definition.GetFields().Select(reader.GetFieldDefinition))
        {
            offsets[reader.GetString(field.Name)] = field.GetOffset();
        }

        return new(kind, definition.GetLayout().Size, offsets);
    }
}
