using System.ComponentModel;

namespace Interp.CompilerServices;

/// <summary>Wraps a generated <see cref="Blender{T}"/> in the interpolator for its kind.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Interpolators
{
    /// <summary>For a struct whose members each blend in their own way.</summary>
    public static Interpolator<T> Composite<T>(Blender<T> blender) => new OfComposite<T>(blender);

    /// <summary>For a vector, or a tuple of angles.</summary>
    public static TupleInterpolator<T> Tuple<T>(Blender<T> blender) => new OfTuple<T>(blender);

    /// <summary>For a unit vector.</summary>
    public static UnitInterpolator<T> Direction<T>(Blender<T> blender) => new OfDirection<T>(blender);

    /// <summary>For a unit quaternion.</summary>
    public static RotationInterpolator<T> Rotation<T>(Blender<T> blender) => new OfRotation<T>(blender);

    /// <summary>Lets a composite reach the flat form of a member whose fields it cannot see.</summary>
    public static Blender<T> BlenderOf<T>(Interpolator<T> interpolator) => interpolator.Blender;

    private sealed class OfComposite<T>(Blender<T> blender) : Interpolator<T>(blender, isComposite: true);

    private sealed class OfTuple<T>(Blender<T> blender) : TupleInterpolator<T>(blender);

    private sealed class OfDirection<T>(Blender<T> blender) : UnitInterpolator<T>(blender);

    private sealed class OfRotation<T>(Blender<T> blender) : RotationInterpolator<T>(blender);
}
