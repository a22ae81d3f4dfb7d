using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels;
using Doubles = Interp.Kernels.Block<double, Interp.Kernels.OneLane<double>>;
using Fast = Interp.Kernels.Formulas<Interp.Kernels.Block<double, Interp.Kernels.OneLane<double>>, double, Interp.Kernels.OneLane<double>>;

namespace Interp.CompilerServices;

/// <summary>The scalar forms for tuples of two to four components, which are padded to four with zeros.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class PackedTuples
{
    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static Double4 Lerp(Double4 a, Double4 b, double t) => Blend<Fast.Lerp>(TupleBlend.Lerp, a, b, t);

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static Double4 Nlerp(Double4 a, Double4 b, double t) => Blend<Fast.Nlerp>(TupleBlend.Nlerp, a, b, t);

    /// <inheritdoc cref="TupleBlend.SlerpVector" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpVector(Double4 a, Double4 b, double t) => Blend<Fast.SlerpVector>(TupleBlend.SlerpVector, a, b, t);

    /// <inheritdoc cref="TupleBlend.SlerpDirection" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpDirection(Double4 a, Double4 b, double t) => Blend<Fast.SlerpDirection>(TupleBlend.SlerpDirection, a, b, t);

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 NlerpRotation(Double4 a, Double4 b, double t) => Blend<Fast.NlerpRotation>(TupleBlend.NlerpRotation, a, b, t);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpRotation(Double4 a, Double4 b, double t) => Blend<Fast.SlerpRotation>(TupleBlend.SlerpRotation, a, b, t);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static Double4 Normalize(Double4 value) =>
        Fast.TryNormalize(Load(value), out Doubles result) ? Store(result) : NormalizeCarefully<Double4, double>(value, default);

    /// <summary>Scales to unit length; zero becomes the identity.</summary>
    [MethodImpl(Jit.Inline)]
    public static Double4 NormalizeRotation(Double4 value) =>
        Fast.TryNormalize(Load(value), out Doubles result) ? Store(result) : NormalizeCarefully<Double4, double>(value, new(0, 0, 0, 1));

    /// <summary>The dot product.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Dot(Double4 a, Double4 b)
    {
        double dot = Load(a).Dot(Load(b));
        return Storage.IsFinite(dot) ? dot : DotCarefully(a, b);
    }

    [MethodImpl(Jit.Whole)]
    private static Double4 Blend<TFormula>(TupleBlend blend, in Double4 a, in Double4 b, double t)
        where TFormula : struct, Fast.IFormula =>
        default(TFormula).TryBlend(Load(a), Load(b), t, out Doubles result) ? Store(result) : Careful.BlendPacked<Double4, double>(blend, a, b, t);

    [MethodImpl(Jit.Inline)]
    private static Doubles Load(Double4 value) => new(value.X, value.Y, value.Z, value.W);

    [MethodImpl(Jit.Inline)]
    private static Double4 Store(Doubles value) => new(value.V0, value.V1, value.V2, value.V3);

    [MethodImpl(Jit.Separate)]
    private static unsafe TPacked NormalizeCarefully<TPacked, TScalar>(TPacked value, TPacked ifZero)
        where TPacked : unmanaged
        where TScalar : unmanaged => Careful.Normalize<TScalar>(new(&value, 4), new(&value, 4)) ? value : ifZero;

    [MethodImpl(Jit.Separate)]
    private static unsafe double DotCarefully(Double4 a, Double4 b) => Careful.Dot<double>(new(&a, 4), new(&b, 4));
}
