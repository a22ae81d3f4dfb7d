using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;
using Doubles = Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kinds;

/// <summary>A member of two to four numbers, padded with zeros. The arithmetic is in the other two parts, with SIMD and without.</summary>
internal readonly partial struct Quad : IPoint<Quad>
{
    public const int Capacity = 4;

    public double Length
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            double square = Dot(this);
            return Points.IsWellScaled(square) ? Math.Sqrt(square) : ExtremeLength(this);
        }
    }

    public double this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => index switch
        {
            0 => X,
            1 => Y,
            2 => Z,
            _ => W,
        };
    }

    [MethodImpl(Jit.Inline)]
    public Quad Normalize()
    {
        double square = Dot(this);
        return Points.IsWellScaled(square) ? Scale(1 / Math.Sqrt(square)) : NormalizeExtreme(this);
    }

    [MethodImpl(Jit.Inline)]
    public Quad Blend(Formula formula, Quad b, double t, Precision precision)
    {
        if (precision.IsFloat())
        {
            return BlendAsFloats(formula, b, (float)t);
        }

        // The common case of ScalarLerp.Lerp.
        if (formula == Formula.Lerp && b.Subtract(this).ScaleAdd(t, this) is var lerped && t < 1 && lerped.IsFinite)
        {
            return lerped;
        }

        return formula == Formula.SlerpRotation ? SlerpRotations(this, b, t) : BlendAsDoubles(formula, this, b, t);
    }

    [MethodImpl(Jit.Inline)]
    public Quad Zip<TFunction>(Quad other, TFunction function)
        where TFunction : struct, INumberFunction =>
        new(function.Apply(X, other.X), function.Apply(Y, other.Y), function.Apply(Z, other.Z), function.Apply(W, other.W));

    [MethodImpl(Jit.Inline)]
    public Quad Recycle(Quad next) => next;

    [MethodImpl(Jit.Inline)]
    public Quad UnitW() => new(0, 0, 0, 1);

    /// <summary>Of the first three components.</summary>
    [MethodImpl(Jit.Inline)]
    public Quad Cross(Quad other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X), 0);

    [MethodImpl(Jit.OptimizedNoInline)]
    private static void ComputeEachWeight(Quad versines, Quad shares, out Quad weightsAMinusOne, out Quad weightsB)
    {
        SlerpWeights<double, OneLane<double>>.Compute(versines.X, shares.X, out double ax, out double bx);
        SlerpWeights<double, OneLane<double>>.Compute(versines.Y, shares.Y, out double ay, out double by);
        SlerpWeights<double, OneLane<double>>.Compute(versines.Z, shares.Z, out double az, out double bz);
        weightsAMinusOne = new(ax, ay, az, 0);
        weightsB = new(bx, by, bz, 0);
    }

    /// <summary>
    /// Restates the kernel's fast formula on whole quads. Taking them apart for the kernel costs as much as the slerp, and every step
    /// of a filter has one.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static Quad SlerpRotations(Quad a, Quad b, double t)
    {
        double dot = a.Dot(b);
        if (!Formulas<Doubles, double, OneLane<double>>.TryShortArc(dot, out double versine) || t is not (>= 0 and <= 1))
        {
            return BlendAsDoubles(Formula.SlerpRotation, a, b, t);
        }

        SlerpWeights<double, OneLane<double>>.Compute(versine, t, out double weightAMinusOne, out double weightB);
        return b.FlipSign(dot).ScaleAdd(weightB, a.ScaleAdd(weightAMinusOne, a));
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static Quad BlendAsDoubles(Formula formula, Quad a, Quad b, double t)
    {
        Doubles result = PackedDoubles.Blend(formula, new(a.X, a.Y, a.Z, a.W), new(b.X, b.Y, b.Z, b.W), t);
        return new(result.V0, result.V1, result.V2, result.V3);
    }

    [MethodImpl(Jit.NoInline)]
    private static unsafe double ExtremeLength(Quad value) => value.IsZero ? 0 : Fallback.Length(new(&value, Capacity));

    [MethodImpl(Jit.NoInline)]
    private static Quad NormalizeExtreme(Quad value) => value.IsZero ? value : Fallback.NormalizePacked<Quad, double>(value, default);
}
