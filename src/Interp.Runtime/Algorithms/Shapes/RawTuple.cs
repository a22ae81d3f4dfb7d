using System.ComponentModel;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>The components of a struct that is provably nothing but floats, or nothing but doubles.</summary>
/// <typeparam name="T">The struct.</typeparam>
/// <typeparam name="TScalar">The type of its components.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RawTuple<T, TScalar> : ILongTuple<T>
    where T : struct
    where TScalar : unmanaged
{
    int ILongTuple<T>.Count => Reinterpret.SizeOf<T>() / Reinterpret.SizeOf<TScalar>();

    int ILongTuple<T>.NumberSize => Reinterpret.SizeOf<TScalar>();

    void ILongTuple<T>.Read(T value, Span<double> components)
    {
        Span<TScalar> stored = Reinterpret.AsScalars<T, TScalar>(ref value);
        for (int i = 0; i < stored.Length; i++)
        {
            components[i] = ScalarConvert.Widen(stored[i]);
        }
    }

    T ILongTuple<T>.Write(Span<double> components, T stepped)
    {
        Span<TScalar> stored = Reinterpret.AsScalars<T, TScalar>(ref stepped);
        for (int i = 0; i < stored.Length; i++)
        {
            stored[i] = ScalarConvert.Narrow<TScalar>(components[i]);
        }

        return stepped;
    }
}
