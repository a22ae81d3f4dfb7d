using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kernels.Loops;

/// <summary>
/// Chooses the loop for a batch. Two-component tuples, and one pair at many t, are first copied into buffers that the four-component
/// loop can run.
/// </summary>
internal static unsafe class BatchLayout<TScalar>
    where TScalar : unmanaged
{
    /// <summary>Tuples staged at a time: whole blocks at every width, and few enough to stay in the first-level cache.</summary>
    private const int StageCount = 128;

    public static void Blend(Formula formula, in Batch<TScalar> batch, int dimension)
    {
        if (formula == Formula.Lerp && batch.OneT)
        {
            SpanKernels<TScalar>.BlendLong(formula, batch.A, batch.B, batch.TAt(0), batch.Destination, (nint)batch.Count * dimension);
        }
        else if (dimension is 3 or 4 && !batch.OnePair)
        {
            SpanKernels<TScalar>.BlendMany(formula, batch, dimension);
        }
        else if (dimension == 4)
        {
            Stage<Four>(formula, batch);
        }
        else if (dimension == 3)
        {
            Stage<Three>(formula, batch);
        }
        else if (dimension == 2)
        {
            Stage<Two>(formula, batch);
        }
        else
        {
            for (nint i = 0; i < batch.Count; i++)
            {
                nint source = batch.OnePair ? 0 : i * dimension;
                SpanKernels<TScalar>.BlendLong(formula, batch.A + source, batch.B + source, batch.TAt(i), batch.Destination + (i * dimension), dimension);
            }
        }
    }

    /// <summary>Copies the tuples into buffers that pad them to four components with zeros, and the results back.</summary>
    private static void Stage<TTuple>(Formula formula, in Batch<TScalar> batch)
        where TTuple : unmanaged
    {
        int capacity = Math.Min(batch.Count, StageCount);
        Four* a = stackalloc Four[3 * capacity];
        Four* b = a + capacity, results = b + capacity;
        new Span<Four>(a, 2 * capacity).Clear();

        Batch<TScalar> staged = new() { A = (TScalar*)a, B = (TScalar*)b, Destination = (TScalar*)results, OneT = batch.OneT, ScalarPart = batch.ScalarPart };
        int step = batch.OnePair ? 0 : 1;
        for (int start = 0; start < batch.Count; start += staged.Count)
        {
            staged.Count = Math.Min(capacity, batch.Count - start);
            staged.T = batch.OneT ? batch.T : batch.T + start;
            if (start == 0 || !batch.OnePair)
            {
                Copy((TTuple*)batch.A + start, step * sizeof(TTuple), (TTuple*)a, sizeof(Four), staged.Count);
                Copy((TTuple*)batch.B + start, step * sizeof(TTuple), (TTuple*)b, sizeof(Four), staged.Count);
            }

            SpanKernels<TScalar>.BlendMany(formula, staged, 4);
            Copy((TTuple*)results, sizeof(Four), (TTuple*)batch.Destination + start, sizeof(TTuple), staged.Count);
        }
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    private static void Copy<TTuple>(TTuple* source, nint sourceStride, TTuple* destination, nint destinationStride, int count)
        where TTuple : unmanaged
    {
        for (; count > 0; count--)
        {
            *destination = *source;
            source = (TTuple*)((byte*)source + sourceStride);
            destination = (TTuple*)((byte*)destination + destinationStride);
        }
    }

    private readonly record struct Two(TScalar X, TScalar Y);

    private readonly record struct Three(TScalar X, TScalar Y, TScalar Z);

    private readonly record struct Four(TScalar X, TScalar Y, TScalar Z, TScalar W);
}
