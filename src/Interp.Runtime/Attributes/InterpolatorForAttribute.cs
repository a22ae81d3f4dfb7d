namespace Interp;

/// <summary>Generates, on a partial class, the interpolation members for a number, or for a struct that you do not own.</summary>
/// <param name="type">The struct to interpolate.</param>
/// <param name="kind">What that struct represents.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class InterpolatorForAttribute(Type type, InterpolationKind kind = InterpolationKind.Auto) : Attribute
{
    /// <summary>The struct to interpolate.</summary>
    public Type Type { get; } = type;

    /// <summary>What that struct represents.</summary>
    public InterpolationKind Kind { get; } = kind;

    /// <summary>Whether the generated blends clamp t to [0, 1], as Unity's do. Otherwise they extrapolate.</summary>
    public bool Clamp { get; set; }
}
