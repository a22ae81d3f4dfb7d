using System.Buffers;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary><see cref="LongVectors"/> for <see cref="Half"/>. The work is done in float, and each result is rounded once.</summary>
internal static class HalfVectors
{
    /// <summary>Components lerped at a time: few enough for the stack and the first-level cache.</summary>
    private const int BlockLength = 1024;

    public static void Blend(Formula formula, ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination)
    {
        if (formula == Formula.Lerp)
        {
            Lerp(a, b, t, destination);
            return;
        }

        using Widened first = new(a), second = new(b);
        LongVectors.Blend<float>(formula, first.Span, second.Span, t, first.Span);
        HalfConversion.Narrow(first.Span, destination);
    }

    public static void Normalize(ReadOnlySpan<Half> value, Span<Half> destination)
    {
        using Widened wide = new(value);
        LongVectors.Normalize<float>(wide.Span, wide.Span);
        HalfConversion.Narrow(wide.Span, destination);
    }

    public static double Dot(ReadOnlySpan<Half> a, ReadOnlySpan<Half> b)
    {
        using Widened first = new(a), second = new(b);
        return LongVectors.Dot<float>(first.Span, second.Span);
    }

    /// <summary>A lerp needs no length or angle of the whole vector, and so no copy of it.</summary>
    private static void Lerp(ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination)
    {
        Span<float> first = stackalloc float[BlockLength], second = stackalloc float[BlockLength];
        for (int start = 0, count; start < a.Length; start += count)
        {
            count = Math.Min(BlockLength, a.Length - start);
            HalfConversion.Widen(a.Slice(start, count), first);
            HalfConversion.Widen(b.Slice(start, count), second);
            LongVectors.Blend<float>(Formula.Lerp, first[..count], second[..count], t, first);
            HalfConversion.Narrow(first[..count], destination[start..]);
        }
    }

    /// <summary>A copy as floats, in a rented array.</summary>
    private readonly ref struct Widened
    {
        private readonly float[] rented;

        public Widened(ReadOnlySpan<Half> source)
        {
            rented = ArrayPool<float>.Shared.Rent(source.Length);
            Span = rented.AsSpan(0, source.Length);
            HalfConversion.Widen(source, Span);
        }

        public Span<float> Span { get; }

        public void Dispose() => ArrayPool<float>.Shared.Return(rented);
    }
}
