using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Memory;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>Lerps a run of composites as one long vector at one t, except for the stepped words, whose bits are copied from one end.</summary>
/// <param name="block">The composites.</param>
/// <param name="length">The number of words in each.</param>
/// <param name="masks">Which words are stepped.</param>
internal readonly unsafe struct SteppedLerp<TScalar>(Batch<TScalar> block, int length, WordMasks masks) : IVectorLoop
    where TScalar : unmanaged
{
    public void Run<TVector, TLanes>()
        where TVector : unmanaged
        where TLanes : struct, ILanes<TVector>
    {
        TLanes v = default;
        int count = block.Count * length;
        if (v.Count == 1)
        {
            WordByWord(0, count);
            return;
        }

        // Negative where a word is stepped. It repeats far enough for a vector to be loaded at any word of a composite.
        TScalar* signs = stackalloc TScalar[length + v.Count];
        for (int i = 0; i < length + v.Count; i++)
        {
            signs[i] = i < length ? ScalarConvert.Narrow<TScalar>(masks.IsStepped(i) ? -1 : 1) : signs[i - length];
        }

        for (int done = 0; done < count;)
        {
            done = RunWhileFinite<TVector, TLanes>(signs, done, count);
            done = WordByWord(done, Math.Min(done + v.Count, count));
        }
    }

    /// <summary>Blends whole vectors until a result is not finite, and returns the index reached.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    private int RunWhileFinite<TVector, TLanes>(TScalar* signs, int start, int count)
        where TVector : unmanaged
        where TLanes : struct, ILanes<TVector>
    {
        TLanes v = default;
        TScalar* a = block.A, b = block.B, destination = block.Destination, stepSource = block.TAt(0) >= 1 ? b : a;
        TVector t = v.Create(block.TAt(0));
        nint index = start, period = length, word = start % length, stride = v.Count % length;
        for (; index <= count - v.Count; index += v.Count)
        {
            // Stepped words stay out of the arithmetic: as floats, small integers are slow denormals and negative ones are NaN.
            TVector sign = v.Load(signs + word);
            TVector from = v.SelectIfLess(sign, default, default, v.Load(a + index)), to = v.SelectIfLess(sign, default, default, v.Load(b + index));
            TVector lerped = LaneLerp<TVector, TLanes>.Lerp(from, to, t);
            if (!LaneLerp<TVector, TLanes>.AllFinite(lerped))
            {
                break;
            }

            v.Store(v.SelectIfLess(sign, default, v.Load(stepSource + index), lerped), destination + index);
            word += stride;
            word -= word >= period ? period : 0;
        }

        return (int)index;
    }

    private int WordByWord(int index, int end)
    {
        double t = block.TAt(0);
        TScalar* a = block.A, b = block.B, destination = block.Destination, stepSource = t >= 1 ? b : a;
        for (int word = index % length; index < end; index++, word = word + 1 == length ? 0 : word + 1)
        {
            if (masks.IsStepped(word))
            {
                Reinterpret.CopyBits(stepSource + index, destination + index);
            }
            else
            {
                ScalarLerp.Lerp(a + index, b + index, t, destination + index);
            }
        }

        return end;
    }
}
