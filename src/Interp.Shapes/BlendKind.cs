namespace Interp.Shapes;

/// <summary>The runtime's <c>InterpolationKind</c>, value for value; a compiler component cannot reference the runtime.</summary>
internal enum BlendKind
{
    Auto = 0,
    Vector = 1,
    Direction = 2,
    Rotation = 3,
    Degrees = 4,
    Radians = 5,
    Step = 6,
    Nearest = 7,
}
