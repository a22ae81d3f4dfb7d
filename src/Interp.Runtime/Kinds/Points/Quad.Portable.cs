#if !NET
using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

#pragma warning disable CS8500 // T holds nothing but floats.

namespace Interp.Kinds;

// As four plain doubles.
internal readonly unsafe partial struct Quad
{
    public readonly double X, Y, Z, W;

    [MethodImpl(Jit.Inline)]
    public Quad(double x, double y, double z, double w)
    {
        X = x;
        Y = y;
        Z = z;
        W = w;
    }

    public bool IsFinite => (X - X) + (Y - Y) + (Z - Z) + (W - W) == 0;

    public bool IsZero => X == 0 && Y == 0 && Z == 0 && W == 0;

    /// <summary>Reads a struct that is exactly two, three or four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static Quad FromFloats<T>(T value)
        where T : struct
    {
        float* floats = (float*)&value;
        return new(floats[0], floats[1], sizeof(T) > 2 * sizeof(float) ? floats[2] : 0, sizeof(T) > 3 * sizeof(float) ? floats[3] : 0);
    }

    /// <summary>The reverse of <see cref="FromFloats"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public T ToFloats<T>()
        where T : struct
    {
        T value = default;
        PortableFloats.Store((float*)&value, X, Y, Z, W, sizeof(T) / sizeof(float));
        return value;
    }

    [MethodImpl(Jit.Inline)]
    public Quad Add(Quad other) => new(X + other.X, Y + other.Y, Z + other.Z, W + other.W);

    [MethodImpl(Jit.Inline)]
    public Quad Subtract(Quad other) => new(X - other.X, Y - other.Y, Z - other.Z, W - other.W);

    [MethodImpl(Jit.Inline)]
    public Quad Scale(double factor) => new(X * factor, Y * factor, Z * factor, W * factor);

    [MethodImpl(Jit.Inline)]
    public Quad ScaleAdd(double factor, Quad addend) =>
        new((X * factor) + addend.X, (Y * factor) + addend.Y, (Z * factor) + addend.Z, (W * factor) + addend.W);

    [MethodImpl(Jit.Inline)]
    public Quad Divide(double divisor) => new(X / divisor, Y / divisor, Z / divisor, W / divisor);

    [MethodImpl(Jit.Inline)]
    public Quad FlipSign(double sign) => Scale(sign < 0 ? -1 : 1);

    [MethodImpl(Jit.Inline)]
    public double Dot(Quad other) => ((X * other.X) + (Z * other.Z)) + ((Y * other.Y) + (W * other.W));

    public bool TryLerpWithoutStall(Quad target, double share, double relativeStep, double absoluteStep, out Quad result)
    {
        bool hasMoved = Points.TryLerpWithoutStall(X, target.X, share, relativeStep, absoluteStep, out double x)
            & Points.TryLerpWithoutStall(Y, target.Y, share, relativeStep, absoluteStep, out double y)
            & Points.TryLerpWithoutStall(Z, target.Z, share, relativeStep, absoluteStep, out double z)
            & Points.TryLerpWithoutStall(W, target.W, share, relativeStep, absoluteStep, out double w);
        result = new(x, y, z, w);
        return hasMoved;
    }

    [MethodImpl(Jit.Inline)]
    public Quad Load(Row source) => new(source[0], source[1], source.Count > 2 ? source[2] : 0, source.Count > 3 ? source[3] : 0);

    [MethodImpl(Jit.Inline)]
    public void Store(Row destination)
    {
        destination.Set(0, X);
        destination.Set(1, Y);
        if (destination.Count > 2)
        {
            destination.Set(2, Z);
        }

        if (destination.Count > 3)
        {
            destination.Set(3, W);
        }
    }

    /// <summary>The weights of up to three slerps, one in each lane.</summary>
    public static void ComputeSlerpWeights(Quad versines, Quad shares, out Quad weightsAMinusOne, out Quad weightsB) =>
        ComputeEachWeight(versines, shares, out weightsAMinusOne, out weightsB);

    private Quad BlendAsFloats(Formula formula, Quad b, float t) =>
        FromFloats(PackedSingles.Blend(formula, ToFloats<Vector4>(), b.ToFloats<Vector4>(), t, ScalarPartIndex.Last));
}
#endif
