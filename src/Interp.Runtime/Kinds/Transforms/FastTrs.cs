using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;
using Interp.Kernels.Simd;

namespace Interp.Kinds;

/// <summary>
/// The fast blend of the usual float matrix, which is a translation, a rotation and a positive scale (TRS) in three dimensions. It
/// declines any other, and a result that must be exactly an end. <see cref="TransformParts"/> then blends those.
/// </summary>
internal unsafe struct FastTrs
{
    /// <summary>
    /// The largest cosine between two axes that still counts as perpendicular. Rounding, and a few matrix products, shear by less.
    /// Such shear is dropped.
    /// </summary>
    private const float LargestShear = 1e-6f;

    /// <summary>Between this and its reciprocal, a squared length has lost nothing to overflow or underflow.</summary>
    private const float LargestSquare = 1e30f;

    private float scaleX, scaleY, scaleZ;
    private Vector4 rotation;

    /// <summary>Leaves the result in <paramref name="a"/>, or returns false with that unchanged.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static bool TryBlend(InterpolationMethod method, MatrixLayout layout, float* a, float* b, float t)
    {
        (_, int stride, int coordinates) = layout.Locate(0);
        int axisStride = layout.Locate(1).Start;
        bool isAtAnEnd = t is 0 or 1 || AreEqual(a, b, layout.Elements);
        if (isAtAnEnd || coordinates < 3 || !TryRead(a, axisStride, stride, out FastTrs from) || !TryRead(b, axisStride, stride, out FastTrs to))
        {
            return false;
        }

        // The origin and the projection are lerped as they stand. The axes are then written over.
        SpanKernels<float>.BlendLong(Formula.Lerp, a, b, t, a, layout.Elements);

        Vector4 turned = method == InterpolationMethod.Slerp
            ? PackedSingles.SlerpRotation(from.rotation, to.rotation, t, ScalarPartIndex.Last)
            : PackedSingles.NlerpRotation(from.rotation, to.rotation, t, ScalarPartIndex.Last);
        float x = turned.X, y = turned.Y, z = turned.Z, w = turned.W, two = 2 / ((x * x) + (y * y) + (z * z) + (w * w));
        WriteAxis(a, stride, ScalarLerp.Lerp(from.scaleX, to.scaleX, t), 1 - (two * ((y * y) + (z * z))), two * ((x * y) + (z * w)), two * ((x * z) - (y * w)));
        a += axisStride;
        WriteAxis(a, stride, ScalarLerp.Lerp(from.scaleY, to.scaleY, t), two * ((x * y) - (z * w)), 1 - (two * ((x * x) + (z * z))), two * ((y * z) + (x * w)));
        a += axisStride;
        WriteAxis(a, stride, ScalarLerp.Lerp(from.scaleZ, to.scaleZ, t), two * ((x * z) + (y * w)), two * ((y * z) - (x * w)), 1 - (two * ((x * x) + (y * y))));
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private static bool AreEqual(float* a, float* b, int count)
    {
        int same = 0;
        while (same < count && a[same] == b[same])
        {
            same++;
        }

        return same == count;
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static bool TryRead(float* elements, int axisStride, int stride, out FastTrs parts)
    {
        Axis x = new(elements, stride), y = new(elements + axisStride, stride), z = new(elements + (2 * axisStride), stride);
        bool isOrthogonal = Math.Abs(x.Dot(y)) < LargestShear && Math.Abs(x.Dot(z)) < LargestShear && Math.Abs(y.Dot(z)) < LargestShear;
        float volume = (((x.Y * y.Z) - (x.Z * y.Y)) * z.X) + (((x.Z * y.X) - (x.X * y.Z)) * z.Y) + (((x.X * y.Y) - (x.Y * y.X)) * z.Z);
        parts = new() { scaleX = x.Length, scaleY = y.Length, scaleZ = z.Length, rotation = ToRotation(x, y, z) };
        return isOrthogonal && volume > 0 && x.IsWellScaled && y.IsWellScaled && z.IsWellScaled;
    }

    /// <inheritdoc cref="OrthonormalBasis.ToRotation" />
    [MethodImpl(Jit.Inline)]
    private static Vector4 ToRotation(in Axis x, in Axis y, in Axis z)
    {
        float trace = x.X + y.Y + z.Z;
        if (trace > 0)
        {
            return Unit(y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + trace);
        }

        if (x.X >= y.Y && x.X >= z.Z)
        {
            return Unit(1 + x.X - y.Y - z.Z, x.Y + y.X, z.X + x.Z, y.Z - z.Y);
        }

        return y.Y >= z.Z ? Unit(x.Y + y.X, 1 - x.X + y.Y - z.Z, y.Z + z.Y, z.X - x.Z) : Unit(z.X + x.Z, y.Z + z.Y, 1 - x.X - y.Y + z.Z, x.Y - y.X);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector4 Unit(float x, float y, float z, float w)
    {
        float scale = 1 / (float)Math.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        return Packing.Create(x * scale, y * scale, z * scale, w * scale);
    }

    [MethodImpl(Jit.Inline)]
    private static void WriteAxis(float* axis, int stride, float scale, float x, float y, float z)
    {
        axis[0] = scale * x;
        axis[stride] = scale * y;
        axis[2 * stride] = scale * z;
    }

    /// <summary>One axis of a matrix, as its length and its direction.</summary>
    private readonly struct Axis
    {
        public readonly float X, Y, Z, Length;
        public readonly bool IsWellScaled;

        [MethodImpl(Jit.Inline)]
        public Axis(float* elements, int stride)
        {
            float x = elements[0], y = elements[stride], z = elements[2 * stride], square = (x * x) + (y * y) + (z * z);
            IsWellScaled = square is > 1 / LargestSquare and < LargestSquare;
            Length = (float)Math.Sqrt(square);
            float scale = 1 / Length;
            (X, Y, Z) = (x * scale, y * scale, z * scale);
        }

        [MethodImpl(Jit.Inline)]
        public float Dot(in Axis other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
    }
}
