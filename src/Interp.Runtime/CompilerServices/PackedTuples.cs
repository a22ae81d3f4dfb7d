using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.CompilerServices;

/// <summary>
/// The scalar forms for tuples of two to four components, which are padded to four with zeros. <c>scalarPart</c> is the position of a
/// rotation's w.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class PackedTuples
{
    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 Lerp(Vector4 a, Vector4 b, float t) => PackedSingles.Lerp(a, b, t);

    /// <inheritdoc cref="TupleBlend.Lerp" />
    [MethodImpl(Jit.Inline)]
    public static Double4 Lerp(Double4 a, Double4 b, double t) => new(PackedDoubles.Lerp(a.Lanes, b.Lanes, t));

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 Nlerp(Vector4 a, Vector4 b, float t) => PackedSingles.Nlerp(a, b, t);

    /// <inheritdoc cref="TupleBlend.Nlerp" />
    [MethodImpl(Jit.Inline)]
    public static Double4 Nlerp(Double4 a, Double4 b, double t) => new(PackedDoubles.Blend(Formula.Nlerp, a.Lanes, b.Lanes, t));

    /// <inheritdoc cref="TupleBlend.SlerpVector" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpVector(Vector4 a, Vector4 b, float t) => PackedSingles.SlerpVector(a, b, t);

    /// <inheritdoc cref="TupleBlend.SlerpVector" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpVector(Double4 a, Double4 b, double t) => new(PackedDoubles.Blend(Formula.SlerpVector, a.Lanes, b.Lanes, t));

    /// <inheritdoc cref="TupleBlend.SlerpDirection" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpDirection(Vector4 a, Vector4 b, float t) => PackedSingles.SlerpDirection(a, b, t);

    /// <inheritdoc cref="TupleBlend.SlerpDirection" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpDirection(Double4 a, Double4 b, double t) => new(PackedDoubles.Blend(Formula.SlerpDirection, a.Lanes, b.Lanes, t));

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 NlerpRotation(Vector4 a, Vector4 b, float t, int scalarPart) => PackedSingles.NlerpRotation(a, b, t, scalarPart);

    /// <inheritdoc cref="TupleBlend.NlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 NlerpRotation(Double4 a, Double4 b, double t, int scalarPart) =>
        new(PackedDoubles.Blend(Formula.NlerpRotation, a.Lanes, b.Lanes, t, scalarPart));

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Vector4 SlerpRotation(Vector4 a, Vector4 b, float t, int scalarPart) => PackedSingles.SlerpRotation(a, b, t, scalarPart);

    /// <inheritdoc cref="TupleBlend.SlerpRotation" />
    [MethodImpl(Jit.Inline)]
    public static Double4 SlerpRotation(Double4 a, Double4 b, double t, int scalarPart) =>
        new(PackedDoubles.Blend(Formula.SlerpRotation, a.Lanes, b.Lanes, t, scalarPart));

    /// <summary>Scales to unit length; zero stays zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 Normalize(Vector4 value) => PackedSingles.Normalize(value, default);

    /// <summary>Scales to unit length; zero stays zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static Double4 Normalize(Double4 value) => new(PackedDoubles.Normalize(value.Lanes, default));

    /// <summary>Scales to unit length; zero becomes the identity.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 NormalizeRotation(Vector4 value) => PackedSingles.Normalize(value, Packing.Create(0, 0, 0, 1));

    /// <summary>Scales to unit length; zero becomes the identity.</summary>
    [MethodImpl(Jit.Inline)]
    public static Double4 NormalizeRotation(Double4 value) => new(PackedDoubles.Normalize(value.Lanes, new(0, 0, 0, 1)));

    /// <summary>The dot product.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Dot(Vector4 a, Vector4 b) => PackedSingles.Dot(a, b);

    /// <summary>The dot product.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Dot(Double4 a, Double4 b) => PackedDoubles.Dot(a.Lanes, b.Lanes);

    /// <summary>Packs four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 Create(float x, float y, float z, float w) => Packing.Create(x, y, z, w);

    /// <summary>Reinterprets a struct that is exactly two, three or four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector4 Pack<T>(in T value)
        where T : struct => Packing.Pack(value);

    /// <summary>The reverse of <see cref="Pack"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Unpack<T>(Vector4 packed)
        where T : struct => Packing.Unpack<T>(packed);
}
