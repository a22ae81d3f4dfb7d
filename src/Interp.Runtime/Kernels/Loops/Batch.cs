using Interp.Kernels.Arithmetic;

namespace Interp.Kernels.Loops;

/// <summary>The pinned arguments of a span form.</summary>
internal unsafe struct Batch<TScalar>
    where TScalar : unmanaged
{
    public TScalar* A, B, T, Destination;

    /// <summary>The number of results.</summary>
    public int Count;

    /// <summary>Whether <see cref="T"/> points at one value for all results.</summary>
    public bool OneT;

    /// <summary>Whether <see cref="A"/> and <see cref="B"/> point at one pair for all results.</summary>
    public bool OnePair;

    /// <summary>The position of w among a rotation's components.</summary>
    public int ScalarPart;

    public readonly double TAt(nint index) => ScalarConvert.Widen(T[OneT ? 0 : index]);
}
