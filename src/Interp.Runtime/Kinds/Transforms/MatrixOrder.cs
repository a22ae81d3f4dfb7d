using System.ComponentModel;

// Like InterpolationKind, this file is compiled into the generator and the analyzers too.
#if INTERP_RUNTIME
namespace Interp.Kinds;
#else
namespace Interp.Shapes;
#endif

/// <summary>The order in which a matrix stores its vectors: the axes, and then the origin if it has one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if INTERP_RUNTIME
public enum MatrixOrder
#else
internal enum MatrixOrder
#endif
{
    /// <summary>One vector after another, as in <c>System.Numerics</c> and Unity.</summary>
    ByVector = 0,

    /// <summary>Every vector's x, then every y, and so on, as in Stride and in Godot's <c>Basis</c>.</summary>
    ByCoordinate = 1,

    /// <summary>The axes by coordinate and then the origin, as in Godot's <c>Transform3D</c>.</summary>
    AxesByCoordinate = 2,
}
