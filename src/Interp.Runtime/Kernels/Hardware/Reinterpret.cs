using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

#pragma warning disable CS8500 // Nothing on the managed heap is read or written through a pointer.

namespace Interp.Kernels.Hardware;

/// <summary>What <c>Unsafe</c> would give, which netstandard2.1 does not have without a package.</summary>
internal static unsafe class Reinterpret
{
    /// <summary>Reads a value as another type of the same size.</summary>
    [MethodImpl(Jit.Inline)]
    public static TTo As<TFrom, TTo>(TFrom value)
        where TFrom : struct
        where TTo : struct =>
#if NET
        Unsafe.BitCast<TFrom, TTo>(value);
#else
        *(TTo*)&value;
#endif

    /// <summary>Views a value as scalars. On netstandard2.0 the span is not tracked, so the value must be on the stack.</summary>
    [MethodImpl(Jit.Inline)]
    public static Span<TScalar> AsScalars<T, TScalar>(ref T value)
        where T : struct
        where TScalar : struct
    {
#if NETSTANDARD2_0
        return new Span<TScalar>(Unsafe.AsPointer(ref value), sizeof(T) / sizeof(TScalar));
#elif NETSTANDARD2_1
        // Burst does not document MemoryMarshal.Cast.
        fixed (T* address = &value)
        {
            return MemoryMarshal.CreateSpan(ref *(TScalar*)address, sizeof(T) / sizeof(TScalar));
        }
#else
        return MemoryMarshal.Cast<T, TScalar>(MemoryMarshal.CreateSpan(ref value, 1));
#endif
    }

    [MethodImpl(Jit.Inline)]
    public static int SizeOf<T>() => sizeof(T);

    /// <summary>Writes through a read-only reference to the stack, where the value may hold references.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Overwrite<T>(in T field, T value)
    {
#if NET
        Unsafe.AsRef(in field) = value;
#else
        fixed (T* location = &field)
        {
            *location = value;
        }
#endif
    }

    /// <summary>Copies a word as an integer, since some runtimes alter a NaN's bits when they move it as a float.</summary>
    [MethodImpl(Jit.Inline)]
    public static void CopyBits<TScalar>(TScalar* source, TScalar* destination)
        where TScalar : unmanaged
    {
        if (sizeof(TScalar) == sizeof(int))
        {
            *(int*)destination = *(int*)source;
        }
        else
        {
            *(long*)destination = *(long*)source;
        }
    }

    /// <summary>Whether two spans share memory in any way other than element for element.</summary>
    public static bool OverlapPartly<TSource, TDestination>(ReadOnlySpan<TSource> source, ReadOnlySpan<TDestination> destination)
    {
        fixed (TSource* from = &MemoryMarshal.GetReference(source))
        fixed (TDestination* to = &MemoryMarshal.GetReference(destination))
        {
            bool inPlace = from == to && sizeof(TSource) == sizeof(TDestination);
            return !inPlace && from < to + destination.Length && to < from + source.Length;
        }
    }
}
