using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The sizes that are the same on every runtime and provably hold no padding.</summary>
internal static class ByteSizes
{
    public static long? Of(StoredMember member) => Of(member.Type) * member.Count;

    /// <summary>The size in bytes; null where it is not certain.</summary>
    public static long? Of(ITypeSymbol type) => ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type).SpecialType switch
    {
        SpecialType.System_Boolean or SpecialType.System_Byte or SpecialType.System_SByte => 1,
        SpecialType.System_Char or SpecialType.System_Int16 or SpecialType.System_UInt16 => 2,
        SpecialType.System_Single or SpecialType.System_Int32 or SpecialType.System_UInt32 => 4,
        SpecialType.System_Double or SpecialType.System_Int64 or SpecialType.System_UInt64 => 8,
        _ when ScalarTypes.IsHalf(type) => 2,
        _ => HardwareVector(type) ?? OfStruct(type),
    };

    private static long? HardwareVector(ITypeSymbol type) => type.Name switch
    {
        "Vector64" or "Vector128" or "Vector256" or "Vector512" when type.ContainingNamespace?.Name != "Intrinsics" => null,
        "Vector64" => 8,
        "Vector128" => 16,
        "Vector256" => 32,
        "Vector512" => 64,
        _ => null,
    };

    /// <summary>A struct made of one primitive type throughout, each field directly after the last.</summary>
    private static long? OfStruct(ITypeSymbol type)
    {
        if (HeldTypes.Of(type) is null
            || StructStorage.Of(type) is not { HasUnlistedState: false, MayHideFields: false, Layout.Kind: not LayoutKind.Auto } storage
            || OnlyPrimitive(type) is not { } primitive)
        {
            return null;
        }

        long? size = 0;
        foreach (StoredMember member in storage.Members)
        {
            size = storage.Layout.IsExplicit && storage.Layout.OffsetOf(member) != size ? null : size + Of(member);
        }

        // An alias can demand a larger alignment, which pads the end. Its alignment divides its size.
        bool AddsNoPadding(StoredMember alias) =>
            size % Of(alias.Type) == 0 || SymbolEqualityComparer.Default.Equals(OnlyPrimitive(alias.Type), primitive);

        return size > 0 && storage.Layout.MinimumSize <= size && storage.Aliases.All(AddsNoPadding) ? size : null;
    }

    private static ITypeSymbol? OnlyPrimitive(ITypeSymbol type)
    {
        if (StructStorage.Of(type) is not { } storage)
        {
            return type;
        }

        List<ITypeSymbol?> primitives = [.. storage.Members
            .Select(member => OnlyPrimitive(member.Type))
            .Distinct<ITypeSymbol?>(SymbolEqualityComparer.Default)];
        return primitives.Count == 1 && HardwareVector(type) is null ? primitives[0] : null;
    }
}
