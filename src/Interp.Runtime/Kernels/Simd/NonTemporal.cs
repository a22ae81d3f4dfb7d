using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Interp.Kernels.Simd;

/// <summary>
/// Prefetches and stores that bypass the caches. Call them only where <see cref="IsSupported"/> holds: on x86 with AVX2 or later.
/// </summary>
internal static unsafe class NonTemporal
{
#if NET
    private const int LineBytes = 64;

    public static bool IsSupported => Lanes256<float>.IsSupported;
#else
    public static bool IsSupported => false;
#endif

    /// <summary>Fetches two or four lines that will be read once. An address past the end of the data is harmless.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Prefetch(byte* address, int bytes)
    {
#if NET
        Sse.PrefetchNonTemporal(address);
        Sse.PrefetchNonTemporal(address + LineBytes);
        if (bytes > 2 * LineBytes)
        {
            Sse.PrefetchNonTemporal(address + (2 * LineBytes));
            Sse.PrefetchNonTemporal(address + (3 * LineBytes));
        }
#endif
    }

    /// <summary>Stores a vector without caching it. The address must be a multiple of the vector's size.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Store<TVector>(TVector value, TVector* aligned)
        where TVector : unmanaged
    {
#if NET
        if (typeof(TVector) == typeof(Vector512<float>))
        {
            ((Vector512<float>)(object)value).StoreAlignedNonTemporal((float*)aligned);
            return;
        }

        if (typeof(TVector) == typeof(Vector256<float>))
        {
            ((Vector256<float>)(object)value).StoreAlignedNonTemporal((float*)aligned);
            return;
        }
#endif
        *aligned = value;
    }

    /// <summary>Orders the non-temporal stores before whatever comes next.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Fence()
    {
#if NET
        Sse.StoreFence();
#endif
    }
}
