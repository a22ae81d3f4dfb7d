using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <summary>
/// The numbers of one member, as doubles: a <see cref="Number"/>, a <see cref="Quad"/> of up to four, or a <see cref="Row"/>
/// of any length. Kinds and algorithms are written against this once, and compiled for each.
/// </summary>
internal interface IPoint<TSelf>
    where TSelf : struct, IPoint<TSelf>
{
    bool IsFinite { get; }

    bool IsZero { get; }

    /// <summary>The Euclidean length, which neither overflows nor underflows on the way.</summary>
    double Length { get; }

    double this[int index] { get; }

    TSelf Add(TSelf other);

    TSelf Subtract(TSelf other);

    TSelf Scale(double factor);

    /// <summary><c>this·factor + addend</c>.</summary>
    TSelf ScaleAdd(double factor, TSelf addend);

    TSelf Divide(double divisor);

    /// <summary>Negated where <paramref name="sign"/> is below zero.</summary>
    TSelf FlipSign(double sign);

    /// <summary>The unit vector along the last of four axes, which as a rotation is the identity.</summary>
    TSelf UnitW();

    double Dot(TSelf other);

    /// <summary>Zero stays zero.</summary>
    TSelf Normalize();

    /// <summary>A kernel's blend, with a rotation's w last.</summary>
    TSelf Blend(Formula formula, TSelf b, double t, Precision precision);

    /// <summary>
    /// Lerps by a share below 1. False if a result is not finite, or if rounding could stall a number that is not at its target yet,
    /// because it would move by less than <c>relativeStep·|number| + absoluteStep</c>.
    /// </summary>
    bool TryLerpWithoutStall(TSelf target, double share, double relativeStep, double absoluteStep, out TSelf result);

    /// <summary>Applies a function to each pair of numbers. It must give zero for the zeros that pad a <see cref="Quad"/>.</summary>
    TSelf Zip<TFunction>(TSelf other, TFunction function)
        where TFunction : struct, INumberFunction;

    /// <summary>Reads a point from a row. Call it on <c>default</c>: it would be static if .NET Standard had static interface members.</summary>
    TSelf Load(Row source);

    void Store(Row destination);

    /// <summary>
    /// Assigns a loop variable, as in <c>sum = sum.Recycle(sum.Add(x))</c>. A <see cref="Row"/> overwrites its own memory with
    /// <paramref name="next"/> and frees every row made after it, so that the workspace does not grow. The variable must therefore
    /// start as a copy, such as <c>x.Scale(1)</c>, and never as an input. Other points just return <paramref name="next"/>.
    /// </summary>
    TSelf Recycle(TSelf next);
}

/// <summary>A function of two numbers, as a struct so that it is inlined.</summary>
internal interface INumberFunction
{
    double Apply(double x, double y);
}

/// <summary>What all points have in common.</summary>
internal static class Points
{
    private const double LargestSquare = 1e290;

    /// <summary>Whether a sum of squares has lost nothing to overflow or underflow.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsWellScaled(double square) => square is > 1 / LargestSquare and < LargestSquare;

    /// <summary>
    /// Blends by a formula that is chosen at run time. It is a call, because inlining every formula would use up the caller's
    /// inlining budget.
    /// </summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static TPoint Blend<TPoint>(Formula formula, TPoint a, TPoint b, double t, Precision precision)
        where TPoint : struct, IPoint<TPoint> => a.Blend(formula, b, t, precision);

    /// <summary><see cref="IPoint{TSelf}.TryLerpWithoutStall"/> for one number.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryLerpWithoutStall(double from, double to, double share, double relativeStep, double absoluteStep, out double result)
    {
        double step = share * (to - from);
        result = from + step;

        // A result that is not finite makes the margin NaN.
        return Math.Abs(step) - (relativeStep * Math.Abs(result)) >= absoluteStep || to - from == 0;
    }
}
