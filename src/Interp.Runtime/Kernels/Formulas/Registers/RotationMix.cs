#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Interp.Kernels.Compilation;
using static System.Runtime.Intrinsics.Vector128;
using Rotations = Interp.Kernels.Formulas.AosBlock<System.Runtime.Intrinsics.Vector128<float>, Interp.Kernels.Simd.Lanes128<float>>;

namespace Interp.Kernels.Formulas;

/// <summary>
/// The weighted, normalised sum of up to four float rotations, as a blend tree takes for each joint, with all their dot products in
/// one register.
/// </summary>
internal static class RotationMix
{
    private const int MaxValues = 4;

    /// <summary>
    /// Each value is exactly four floats, and is aligned to the heaviest. It declines whatever needs a rule of its own: a bad
    /// or negative weight, a tie for the heaviest, and a dot product too small to trust, as an all-zero rotation gives.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryMix<T>(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, out T result)
    {
        result = default!;
        int last = values.Length - 1;
        if (!IsHardwareAccelerated || weights.Length != values.Length || last is < 1 or >= MaxValues)
        {
            return false;
        }

        Vector128<double> later = weights.Length == MaxValues ? Create(weights.Slice(2)) : CreateScalar(last == 2 ? weights[2] : 0);
        Vector128<float> shares = Narrow(Create(weights), later);
        Vector128<float> pairs = Larger(shares, Shuffle(shares, Create(1, 0, 3, 2)));
        uint heaviest = Vector128.Equals(shares, Larger(pairs, Shuffle(pairs, Create(2, 3, 0, 1)))).ExtractMostSignificantBits();
        if (!BitOperations.IsPow2(heaviest) || shares.ExtractMostSignificantBits() != 0)
        {
            return false;
        }

        // With fewer than four values, the spare lanes repeat an earlier value at a weight of zero.
        ref Vector128<float> first = ref Unsafe.As<T, Vector128<float>>(ref MemoryMarshal.GetReference(values));
        Rotations all = new(Read(ref first, 0), Read(ref first, 1), Read(ref first, last >= 2 ? 2 : 1), Read(ref first, last));
        Vector128<float> reference = Read(ref first, Math.Min(BitOperations.TrailingZeroCount(heaviest), last));
        Vector128<float> dots = all.Dot(new(reference, reference, reference, reference));

        Rotations terms = all.Scale(shares ^ (dots & Create(-0f)));
        Vector128<float> sum = (terms.V0 + terms.V1) + (terms.V2 + terms.V3), square = Float4.Sum(sum * sum), unit = sum / Sqrt(square);
        result = Unsafe.As<Vector128<float>, T>(ref unit);
        return GreaterThan(Abs(dots), Create((float)FastPathLimits.SmallestTrustedDot)).ExtractMostSignificantBits() == 0b1111
            && Float4.IsInRange(square.ToScalar(), (float)(1 / FastPathLimits.LargestSquare), (float)FastPathLimits.LargestSquare);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Read(ref Vector128<float> first, int index) => LoadUnsafe(ref Unsafe.As<Vector128<float>, float>(ref Unsafe.Add(ref first, index)));

    /// <summary>The maximum of floats that are not negative, taken as integers since they sort as their bits do.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Larger(Vector128<float> x, Vector128<float> y) => Max(x.AsInt32(), y.AsInt32()).AsSingle();
}
#endif
