using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Interp.Kernels.Compilation;

#pragma warning disable CS8500 // What a pointer reaches is on the stack or pinned.

namespace Interp.Kernels.Memory;

/// <summary>Reads memory as another type. It stands in for <c>Unsafe</c>, which .NET Standard 2.1 has only in a package.</summary>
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

    /// <summary>Like <see cref="As"/>, for structs whose only field is an object reference, such as <c>ImmutableArray&lt;T&gt;</c>.</summary>
    [MethodImpl(Jit.Inline)]
    public static TTo AsReferenceWrapper<TFrom, TTo>(TFrom value)
        where TFrom : struct
        where TTo : struct =>
#if NET
        Unsafe.As<TFrom, TTo>(ref value);
#else
        *(TTo*)&value;
#endif

    /// <summary>Whether two references are to one variable.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreSame<T>(in T first, in T second)
    {
#if NET
        return Unsafe.AreSame(in first, in second);
#else
        fixed (T* one = &first, other = &second)
        {
            return one == other;
        }
#endif
    }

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

    /// <summary>Writes through a read-only reference. The value may hold references, so it is stored as a T, with the write barrier that this gets.</summary>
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
