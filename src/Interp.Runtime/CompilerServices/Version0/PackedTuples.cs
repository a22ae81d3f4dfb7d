using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.CompilerServices;

// What code from Interp 0.1.0 calls for a rotation, whose components it may pass in any order.
public static partial class PackedTuples
{
    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 NlerpRotation(Vector4 a, Vector4 b, float t) => NlerpRotation(a, b, t, ScalarPartIndex.Unknown);

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 NlerpRotation(Double4 a, Double4 b, double t) => NlerpRotation(a, b, t, ScalarPartIndex.Unknown);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpRotation(Vector4 a, Vector4 b, float t) => SlerpRotation(a, b, t, ScalarPartIndex.Unknown);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpRotation(Double4 a, Double4 b, double t) => SlerpRotation(a, b, t, ScalarPartIndex.Unknown);
}
