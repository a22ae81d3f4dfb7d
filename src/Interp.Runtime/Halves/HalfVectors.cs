using System.Buffers;
using Interp.Kernels.Formulas;
using Interp.Kernels.Hardware;

namespace Interp.Kernels.Loops;

/// <summary><see cref="LongVectors"/> for <see cref="Half"/>. The work is done in float, and each result is rounded once.</summary>
internal static class HalfVectors
{
    public static void Blend(Formula formula, ReadOnlySpan<Half> a, ReadOnlySpan<Half> b, float t, Span<Half> destination)
    {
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
