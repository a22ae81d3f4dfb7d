#if NET
using System.Numerics;
using Interp.Kernels.Memory;

namespace Interp.Kernels.Simd;

/// <summary>Index vectors for permute instructions, which move bytes or 32-bit units whatever the size of a lane.</summary>
internal static class Permutations
{
    public static TVector Encode<TVector, TUnit>(ReadOnlySpan<int> sources)
        where TVector : unmanaged
        where TUnit : unmanaged, IBinaryInteger<TUnit>
    {
        TVector indices = default;
        Span<TUnit> units = Reinterpret.AsScalars<TVector, TUnit>(ref indices);
        int perLane = units.Length / sources.Length;
        for (int i = 0; i < units.Length; i++)
        {
            units[i] = TUnit.CreateChecked((sources[i / perLane] * perLane) + (i % perLane));
        }

        return indices;
    }
}
#endif
