namespace Interp;

/// <summary>Chooses how one member of an <see cref="InterpolatableAttribute">interpolatable</see> struct is blended.</summary>
/// <param name="kind">What the member represents.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter, Inherited = false)]
public sealed class InterpolateAsAttribute(InterpolationKind kind) : Attribute
{
    /// <summary>What the member represents.</summary>
    public InterpolationKind Kind { get; } = kind;
}
