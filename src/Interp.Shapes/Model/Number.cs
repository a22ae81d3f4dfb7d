using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

internal enum NumberKind
{
    Half,
    Single,
    Double,

    /// <summary>A type parameter constrained to <c>IFloatingPointIeee754</c>.</summary>
    Generic,
    Integer,
}

/// <summary>A numeric type, with its name as generated code spells it.</summary>
internal sealed record Number(string Name, NumberKind Kind, bool IsUnsigned = false)
{
    public static Number Single { get; } = new("float", NumberKind.Single);

    public static Number Double { get; } = new("double", NumberKind.Double);

    /// <summary>Whether the kernels take this type as it is, without a conversion.</summary>
    public bool IsFloatOrDouble => Kind is NumberKind.Single or NumberKind.Double;

    /// <summary>The working precision: the type in which the kernels compute for this one.</summary>
    public Number Working => Kind is NumberKind.Half or NumberKind.Single ? Single : Double;

    /// <summary>The cast that selects the signed or the unsigned kernel for an integer.</summary>
    public string WideCast => IsUnsigned ? "(ulong)" : "(long)";

    /// <summary>The size of <see cref="Working"/> in bytes.</summary>
    public int WorkingSize => Working == Single ? sizeof(float) : sizeof(double);

    /// <summary>The description of a floating-point or integer type; null for any other.</summary>
    public static Number? Of(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Single => Single,
        SpecialType.System_Double => Double,
        _ when ScalarTypes.IsHalf(type) => new(type.GlobalName(), NumberKind.Half),
        _ when ScalarTypes.IsGenericFloat(type) => new(type.GlobalName(), NumberKind.Generic),
        _ when ScalarTypes.IsInteger(type) => new(type.GlobalName(), NumberKind.Integer, ScalarTypes.IsUnsigned(type)),
        _ => null,
    };
}
