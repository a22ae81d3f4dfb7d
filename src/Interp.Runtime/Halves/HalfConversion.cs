using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Simd;

/// <summary>Converts spans between <see cref="Half"/> and float a vector at a time, with the results of the casts, which go one number at a time.</summary>
internal static class HalfConversion
{
    /// <summary>A float has this many more bits of mantissa.</summary>
    private const int ExtraMantissaBits = 13;

    /// <summary>The difference between the two exponent biases, 127 − 15, in the place of a float's exponent.</summary>
    private const uint BiasDifference = 112 << 23;

    private const uint HalfSign = 0x8000, HalfInfinity = 0x7C00, HalfNaN = 0x7E00, SmallestNormalHalf = 0x0400;
    private const uint SingleSign = 0x8000_0000, SingleInfinity = 0x7F80_0000;

    /// <summary>A subnormal <see cref="Half"/> is a whole number of these.</summary>
    private const float SubnormalUnit = 1f / (1 << 24);

    public static void Widen(ReadOnlySpan<Half> source, Span<float> destination)
    {
        ReadOnlySpan<Vector<ushort>> halves = MemoryMarshal.Cast<Half, Vector<ushort>>(source);
        Span<Vector<uint>> singles = MemoryMarshal.Cast<float, Vector<uint>>(destination);
        for (int i = 0; i < halves.Length; i++)
        {
            Vector.Widen(halves[i], out Vector<uint> low, out Vector<uint> high);
            singles[2 * i] = WidenBits(low);
            singles[(2 * i) + 1] = WidenBits(high);
        }

        for (int i = halves.Length * Vector<ushort>.Count; i < source.Length; i++)
        {
            destination[i] = (float)source[i];
        }
    }

    public static void Narrow(ReadOnlySpan<float> source, Span<Half> destination)
    {
        ReadOnlySpan<Vector<uint>> singles = MemoryMarshal.Cast<float, Vector<uint>>(source);
        Span<Vector<ushort>> halves = MemoryMarshal.Cast<Half, Vector<ushort>>(destination[..source.Length]);
        for (int i = 0; i < halves.Length; i++)
        {
            halves[i] = Vector.Narrow(NarrowBits(singles[2 * i]), NarrowBits(singles[(2 * i) + 1]));
        }

        for (int i = halves.Length * Vector<ushort>.Count; i < source.Length; i++)
        {
            destination[i] = (Half)source[i];
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<uint> WidenBits(Vector<uint> half)
    {
        Vector<uint> size = half & All(~HalfSign), sign = (half & All(HalfSign)) << 16;
        Vector<uint> normal = (size << ExtraMantissaBits) + All(BiasDifference);
        Vector<uint> subnormal = Vector.AsVectorUInt32(Vector.ConvertToSingle(Vector.AsVectorInt32(size)) * SubnormalUnit);
        Vector<uint> notFinite = Vector.GreaterThanOrEqual(size, All(HalfInfinity)) & All(SingleInfinity);
        return sign | notFinite | Vector.ConditionalSelect(Vector.LessThan(size, All(SmallestNormalHalf)), subnormal, normal);
    }

    /// <summary>Rounds to nearest, and ties to even.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<uint> NarrowBits(Vector<uint> single)
    {
        Vector<uint> size = single & All(~SingleSign), sign = (single & All(SingleSign)) >> 16;

        // Adding just under half a step, and one more where the kept bits are odd, makes the shift round. A carry runs on into the exponent.
        Vector<uint> rounding = All((1 << (ExtraMantissaBits - 1)) - 1) + ((size >> ExtraMantissaBits) & All(1));
        Vector<uint> normal = Vector.Min((size - All(BiasDifference) + rounding) >> ExtraMantissaBits, All(HalfInfinity));

        // The floats from 0.5 on are one subnormal unit apart, so adding 0.5 rounds to a whole number of those.
        Vector<float> oneHalf = new(0.5f);
        Vector<uint> subnormal = Vector.AsVectorUInt32(Vector.AsVectorSingle(size) + oneHalf) - Vector.AsVectorUInt32(oneHalf);

        Vector<uint> isSubnormal = Vector.LessThan(size, All((SmallestNormalHalf << ExtraMantissaBits) + BiasDifference));
        Vector<uint> nan = Vector.GreaterThan(size, All(SingleInfinity)) & All(HalfNaN);
        return sign | nan | Vector.ConditionalSelect(isSubnormal, subnormal, normal);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<uint> All(uint value) => new(value);
}
