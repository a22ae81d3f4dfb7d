using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;
using Doubles = Interp.Kernels.Formulas.AosBlock<double, Interp.Kernels.Simd.OneLane<double>>;

namespace Interp.Kernels.Loops;

/// <summary>Finishes what a block loop leaves: a block that the formula declined, or the tuples after the last whole one.</summary>
internal static unsafe class RemainderLoop
{
    /// <summary>Blends up to <paramref name="count"/> tuples of three or four components by the scalar forms, and returns the next index.</summary>
    [MethodImpl(Jit.OptimizedNoInline)]
    public static nint Blend<TScalar>(Formula formula, in Batch<TScalar> batch, int dimension, nint index, int count)
        where TScalar : unmanaged
    {
        for (nint end = index + Math.Min(count, batch.Count - (int)index); index < end; index++)
        {
            TScalar* a = batch.A + (dimension * index), b = batch.B + (dimension * index), destination = batch.Destination + (dimension * index);
            if (sizeof(TScalar) == sizeof(float))
            {
                Vector4 result = PackedSingles.Blend(formula, Load((float*)a, dimension), Load((float*)b, dimension), (float)batch.TAt(index), batch.ScalarPart);
                Store((TScalar*)&result, destination, dimension);
            }
            else
            {
                Doubles result = PackedDoubles.Blend(formula, Load((double*)a, dimension), Load((double*)b, dimension), batch.TAt(index), batch.ScalarPart);
                Store((TScalar*)&result, destination, dimension);
            }
        }

        return index;
    }

    [MethodImpl(Jit.Inline)]
    private static Vector4 Load(float* source, int dimension) => dimension == 4 ? *(Vector4*)source : Packing.Create(source[0], source[1], source[2], 0);

    [MethodImpl(Jit.Inline)]
    private static Doubles Load(double* source, int dimension) => new(source[0], source[1], source[2], dimension == 4 ? source[3] : 0);

    [MethodImpl(Jit.Inline)]
    private static void Store<TScalar>(TScalar* result, TScalar* destination, int dimension)
        where TScalar : unmanaged
    {
        for (int i = 0; i < dimension; i++)
        {
            destination[i] = result[i];
        }
    }
}
