using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

// What code from Interp 0.1.0 calls. It does not say which of its blends are hand-written, so all are taken to be.
public static partial class Interpolators
{
    private static readonly InterpolationMethod[] AllMethods = [InterpolationMethod.Lerp, InterpolationMethod.Nlerp, InterpolationMethod.Slerp];

    /// <summary>For a struct whose members each blend in their own way.</summary>
    public static Interpolator<T> Composite<T>(Blender<T> blender) => Remember(
        Interpolator<T>.Of(new ShapedAlgorithms<T, BlenderShape<T>>(new(blender), TypeTraits.OfComposite(InterpolationMethod.Slerp, AllMethods))), blender);

    /// <summary>For a vector, or a tuple of angles.</summary>
    public static TupleInterpolator<T> Tuple<T>(Blender<T> blender) => blender.Layout[0].Kind switch
    {
        InterpolationKind.Degrees => OfKind<T, PerNumber<DegreesKind>>(blender),
        InterpolationKind.Radians => OfKind<T, PerNumber<RadiansKind>>(blender),
        _ => OfKind<T, VectorKind>(blender),
    };

    /// <summary>For a unit vector.</summary>
    public static UnitInterpolator<T> Direction<T>(Blender<T> blender) => (UnitInterpolator<T>)OfKind<T, DirectionKind>(blender);

    /// <summary>For a unit quaternion.</summary>
    public static RotationInterpolator<T> Rotation<T>(Blender<T> blender) => (RotationInterpolator<T>)OfKind<T, RotationKind>(blender);

    /// <summary>Lets a composite reach the flat form of a member whose fields it cannot see.</summary>
    public static Blender<T> BlenderOf<T>(Interpolator<T> interpolator) => (Blender<T>)(interpolator.Adapter ??= new ShapeBlender<T>(interpolator.Algorithms));

    private static TupleInterpolator<T> OfKind<T, TKind>(Blender<T> blender)
        where TKind : struct, IKind => Remember(TupleInterpolator<T>.Of(new BlenderAlgorithms<T, TKind>(blender)), blender);

    private static TInterpolator Remember<T, TInterpolator>(TInterpolator interpolator, Blender<T> blender)
        where TInterpolator : Interpolator<T>
    {
        interpolator.Adapter = blender;
        return interpolator;
    }

    private sealed class BlenderAlgorithms<T, TKind>(Blender<T> blender)
        : TupleAlgorithms<T, BlenderShape<T>, TKind>(new(blender), AllMethods, blender.IsSingle ? Precision.Single : Precision.Double)
        where TKind : struct, IKind
    {
        public override void InterpolateMany(InterpolationMethod method, Span<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t) => blender.Blend(method, a, b, t, a);
    }
}
