namespace Interp;

/// <summary>Generates <c>Lerp</c>, <c>Nlerp</c>, <c>Slerp</c>, their span forms and an <c>Interpolator</c> on a partial struct.</summary>
/// <param name="kind">What the struct represents.</param>
// Classes are admitted so that a declaration rule, not a bare CS0592, can explain the cure.
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class InterpolatableAttribute(InterpolationKind kind = InterpolationKind.Auto) : Attribute
{
    /// <summary>What the struct represents.</summary>
    public InterpolationKind Kind { get; } = kind;
}
