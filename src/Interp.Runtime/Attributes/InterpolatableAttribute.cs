namespace Interp;

/// <summary>Generates <c>Lerp</c>, <c>Nlerp</c>, <c>Slerp</c>, their span forms and an <c>Interpolator</c> on a partial struct, class or record.</summary>
/// <param name="kind">What the type represents.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class InterpolatableAttribute(InterpolationKind kind = InterpolationKind.Auto) : Attribute
{
    /// <summary>What the type represents.</summary>
    public InterpolationKind Kind { get; } = kind;

    /// <summary>Whether the generated blends clamp t to [0, 1], as Unity's do. Otherwise they extrapolate.</summary>
    public bool Clamp { get; set; }
}
