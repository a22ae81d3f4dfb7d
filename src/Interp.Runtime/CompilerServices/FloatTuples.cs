using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;

namespace Interp.CompilerServices;

/// <summary>The commonest scalar forms for a struct that is exactly two, three or four floats. <c>scalarPart</c> is the position of a rotation's w.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FloatTuples
{
    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static T Lerp<T>(T a, T b, float t)
        where T : struct => FloatStructs.Lerp(a, b, t);

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static T Nlerp<T>(T a, T b, float t)
        where T : struct => FloatStructs.Nlerp(a, b, t);

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static T NlerpRotation<T>(T a, T b, float t, int scalarPart)
        where T : struct => FloatStructs.NlerpRotation(a, b, t, scalarPart);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static T SlerpRotation<T>(T a, T b, float t, int scalarPart)
        where T : struct => FloatStructs.SlerpRotation(a, b, t, scalarPart);
}
