// The generator and the analyzers cannot reference the runtime, so they compile this same file as a type of their own.
#if INTERP_RUNTIME
namespace Interp;
#else
namespace Interp.Shapes;
#endif

/// <summary>What a type or a member represents, which decides how it is blended.</summary>
#if INTERP_RUNTIME
public enum InterpolationKind
#else
internal enum InterpolationKind
#endif
{
    /// <summary>
    /// Decided from the shape. Two or more components of one floating type are a <see cref="Vector"/>, or a
    /// <see cref="Rotation"/> when they are x, y, z, w and the type's name contains Quat, Rotation, Orientation or
    /// Attitude. A foreign type that is called just a matrix, such as <c>Matrix4x4</c>, is a <see cref="Transform"/>. Any other
    /// struct is blended member by member. A floating-point member is linear, and any other is <see cref="Step"/>.
    /// </summary>
    Auto = 0,

    /// <summary>A vector of any length. On an integer, a decimal or a time: linear, rounded and saturating.</summary>
    Vector = 1,

    /// <summary>A unit vector. <c>v</c> and <c>-v</c> differ, so there is never a sign flip.</summary>
    Direction = 2,

    /// <summary>A unit quaternion. <c>q</c> and <c>-q</c> are one rotation, so the shorter arc is taken.</summary>
    Rotation = 3,

    /// <summary>An angle in degrees, taken the short way round; on a tuple, each component.</summary>
    Degrees = 4,

    /// <summary>An angle in radians, taken the short way round; on a tuple, each component.</summary>
    Radians = 5,

    /// <summary>Not blended: <c>a</c> while t &lt; 1, then <c>b</c>.</summary>
    Step = 6,

    /// <summary>Not blended: <c>a</c> while t &lt; 0.5, then <c>b</c>.</summary>
    Nearest = 7,

    /// <summary>An affine matrix, split into scale, shear, rotation and translation, which are each blended their own way.</summary>
    Transform = 8,

    /// <summary>
    /// Equal ratios in equal steps, as for a zoom or a pitch: 1 to 16 is 2 at t = 0.25. Linear if the ends differ in sign or
    /// one is zero. On a tuple, each component.
    /// </summary>
    Logarithmic = 9,

    /// <summary>
    /// By members, as deep as they go: through plain structs, arrays, lists, nullables, matrices and type parameters constrained to
    /// <c>IInterpolatable&lt;T&gt;</c>. A struct of floats that is marked so is not a vector. A class is entered only if it is <c>[Interpolatable]</c>.
    /// </summary>
    Composite = 10,
}
