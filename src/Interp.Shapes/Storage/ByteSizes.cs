using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The sizes that are the same on every runtime and provably hold no padding. One instance measures each struct once.</summary>
internal sealed class ByteSizes
{
    private readonly Dictionary<ITypeSymbol, long?> sizes = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ITypeSymbol, ITypeSymbol?> primitives = new(SymbolEqualityComparer.Default);

    private ByteSizes()
    {
    }

    public static long? Of(StoredMember member) => Of(member.Type) * member.Count;

    /// <summary>The size in bytes; null where it is not certain.</summary>
    public static long? Of(ITypeSymbol type) => HeldTypes.ContainsItself(type) ? null : new ByteSizes().Measure(type);

    private static long? HardwareVector(ITypeSymbol type) => type.Name switch
    {
        "Vector64" or "Vector128" or "Vector256" or "Vector512" when type.ContainingNamespace?.Name != "Intrinsics" => null,
        "Vector64" => 8,
        "Vector128" => 16,
        "Vector256" => 32,
        "Vector512" => 64,
        _ => null,
    };

    private long? Measure(ITypeSymbol type) => ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type).SpecialType switch
    {
        SpecialType.System_Boolean or SpecialType.System_Byte or SpecialType.System_SByte => 1,
        SpecialType.System_Char or SpecialType.System_Int16 or SpecialType.System_UInt16 => 2,
        SpecialType.System_Single or SpecialType.System_Int32 or SpecialType.System_UInt32 => 4,
        SpecialType.System_Double or SpecialType.System_Int64 or SpecialType.System_UInt64 => 8,
        _ when ScalarTypes.IsHalf(type) => 2,
        _ when sizes.TryGetValue(type, out long? known) => known,
        _ => sizes[type] = HardwareVector(type) ?? OfStruct(type),
    };

    /// <summary>A struct made of one primitive type throughout, each field directly after the last.</summary>
    private long? OfStruct(ITypeSymbol type)
    {
        if (StructStorage.Of(type) is not { HasUnlistedState: false, MayHideFields: false, Layout.Kind: not LayoutKind.Auto } storage
            || OnlyPrimitive(type) is not { } primitive)
        {
            return null;
        }

        long? size = 0;
        foreach (StoredMember member in storage.Members)
        {
            bool leavesGap = storage.Layout.IsExplicit && storage.Layout.OffsetOf(member) != size;
            if (leavesGap)
            {
                return null;
            }

            size += Measure(member.Type) * member.Count;
        }

        if (size is not > 0 || storage.Layout.MinimumSize > size)
        {
            return null;
        }

        // A field that overlays the others can demand a larger alignment, and so pad the end: a double over three floats.
        // A type's alignment divides its size, so a whole number of them needs no padding.
        bool AddsNoPadding(StoredMember alias) =>
            size % Measure(alias.Type) == 0 || SymbolEqualityComparer.Default.Equals(OnlyPrimitive(alias.Type), primitive);

        return storage.Aliases.All(AddsNoPadding) ? size : null;
    }

    /// <summary>The one primitive type that a value is made of, at any depth; null if there are several.</summary>
    private ITypeSymbol? OnlyPrimitive(ITypeSymbol type)
    {
        if (StructStorage.Of(type) is not { } storage)
        {
            return type;
        }

        if (!primitives.TryGetValue(type, out ITypeSymbol? primitive))
        {
            List<ITypeSymbol?> found = [.. storage.Members
                .Select(member => OnlyPrimitive(member.Type))
                .Distinct<ITypeSymbol?>(SymbolEqualityComparer.Default)];
            primitive = found.Count == 1 && HardwareVector(type) is null ? found[0] : null;
            primitives[type] = primitive;
        }

        return primitive;
    }
}
