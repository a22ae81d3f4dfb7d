namespace Interp;

/// <summary>
/// Blends one member with a method of your own: <c>static M Name(M a, M b, float t)</c>, where M is the member's type and t
/// may be a double. Curves call it between the keys of a segment.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter, Inherited = false)]
public sealed class InterpolateWithAttribute : Attribute
{
    /// <summary>Names a method of the type that declares the member, or of a type around it.</summary>
    /// <param name="name">The method's name, best given by <c>nameof</c>.</param>
    public InterpolateWithAttribute(string name) => Name = name;

    /// <summary>Names a method of another type.</summary>
    /// <param name="type">The type that has the method.</param>
    /// <param name="name">The method's name, best given by <c>nameof</c>.</param>
    public InterpolateWithAttribute(Type type, string name)
    {
        Type = type;
        Name = name;
    }

    /// <summary>The type that has the method; null for the one that declares the member.</summary>
    public Type? Type { get; }

    /// <summary>The method's name.</summary>
    public string Name { get; }
}
