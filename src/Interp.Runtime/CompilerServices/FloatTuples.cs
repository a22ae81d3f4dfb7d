using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.CompilerServices;

/// <summary>The commonest scalar forms for a struct that is exactly two, three or four floats. <c>scalarPart</c> is the position of a rotation's w.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FloatTuples
{
    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static void Lerp<T>(in T a, in T b, in float t, out T result)
        where T : struct => FloatStructs.Lerp(in a, in b, in t, out result);

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static void Nlerp<T>(in T a, in T b, in float t, out T result)
        where T : struct => FloatStructs.Nlerp(in a, in b, in t, out result);

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static void NlerpRotation<T>(in T a, in T b, in float t, out T result, int scalarPart)
        where T : struct => FloatStructs.NlerpRotation(in a, in b, in t, out result, scalarPart);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static void SlerpRotation<T>(in T a, in T b, in float t, out T result, int scalarPart)
        where T : struct => FloatStructs.SlerpRotation(in a, in b, in t, out result, scalarPart);
}
