using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Patches through one member's keys: curves along u, and then one along v.</summary>
internal static class Patches
{
    public const int BicubicKeys = 16;

    [MethodImpl(Jit.Inline)]
    public static TPoint Bilinear<TKind, TPoint>(InterpolationMethod method, TPoint p00, TPoint p10, TPoint p01, TPoint p11, double u, double v)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint>
    {
        TKind kind = default;
        if (Alignment.IsNeeded<TKind>(method))
        {
            p00 = kind.ZeroToIdentity(p00);
            p10 = kind.Align(p00, p10);
            p01 = kind.Align(p00, p01);
            p11 = kind.Align(p01, p11);
        }

        InterpolationMethod inner = method == InterpolationMethod.Nlerp ? InterpolationMethod.Lerp : method;
        TPoint result = kind.BlendAligned(inner, kind.BlendAligned(inner, p00, p10, u), kind.BlendAligned(inner, p01, p11, u), v);
        return method == InterpolationMethod.Nlerp ? NormalizeInCell<TKind, TPoint>(result, p00, p10, p01, p11, u, v) : result;
    }

    /// <summary>Across the middle cell of sixteen keys given by rows.</summary>
    public static TPoint Bicubic<TKind, TPoint>(InterpolationMethod method, Column grid, double u, double v)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint>
    {
        // Down the second column, and then along each row.
        TKind kind = default;
        TPoint top = grid.Load<TPoint>(1), p00 = grid.Load<TPoint>(5), p01 = grid.Load<TPoint>(9), bottom = grid.Load<TPoint>(13);
        if (Alignment.IsNeeded<TKind>(method))
        {
            p00 = kind.ZeroToIdentity(p00);
            top = kind.Align(p00, top);
            p01 = kind.Align(p00, p01);
            bottom = kind.Align(p01, bottom);
        }

        TPoint result = Cubic<TKind, TPoint>.OfAligned(method, AlongRow(0, top), AlongRow(4, p00), AlongRow(8, p01), AlongRow(12, bottom), Spacing.Uniform, v);
        return method == InterpolationMethod.Nlerp
            ? NormalizeInCell<TKind, TPoint>(result, p00, grid.Load<TPoint>(6), p01, grid.Load<TPoint>(10), u, v)
            : result;

        TPoint AlongRow(int start, TPoint a)
        {
            TPoint before = grid.Load<TPoint>(start), b = grid.Load<TPoint>(start + 2), after = grid.Load<TPoint>(start + 3);
            if (Alignment.IsNeeded<TKind>(method))
            {
                before = kind.Align(a, before);
                b = kind.Align(a, b);
                after = kind.Align(b, after);
            }

            return Cubic<TKind, TPoint>.OfAligned(method, before, a, b, after, Spacing.Uniform, u);
        }
    }

    /// <summary>Normalises the result. If it is zero, two-point blends of the corners define a direction.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint NormalizeInCell<TKind, TPoint>(TPoint result, TPoint p00, TPoint p10, TPoint p01, TPoint p11, double u, double v)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint>
    {
        static TPoint Nlerp(TPoint a, TPoint b, double t) => default(TKind).Blend(InterpolationMethod.Nlerp, a, b, t, Precision.Double);

        return result.IsZero ? Nlerp(Nlerp(p00, p10, u), Nlerp(p01, p11, u), v) : result.Normalize();
    }
}
