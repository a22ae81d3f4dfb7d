using System.ComponentModel;

namespace Interp.CompilerServices;

/// <summary>A run of components that blend together, in the flat form of a value.</summary>
/// <param name="kind">Vector, Direction, Rotation (x, y, z, w in that order), Degrees or Radians.</param>
/// <param name="length">The number of components.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Channel(InterpolationKind kind, int length)
{
    internal InterpolationKind Kind { get; } = kind;

    internal int Length { get; } = length;
}
