namespace Interp;

/// <summary>
/// Chooses how one member of an <see cref="InterpolatableAttribute">interpolatable</see> type is blended. On a collection or a
/// nullable, the kind is that of what it holds.
/// </summary>
/// <param name="kind">What the member represents.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter, Inherited = false)]
public sealed class InterpolateAsAttribute(InterpolationKind kind) : Attribute
{
    /// <summary>What the member represents.</summary>
    public InterpolationKind Kind { get; } = kind;
}
