using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>Finishes what a block loop leaves: a block that the formula declined, or the tuples after the last whole one.</summary>
internal static unsafe class OneByOne
{
    /// <summary>Blends up to <paramref name="count"/> tuples of three or four components by the scalar forms, and returns the next index.</summary>
    public static nint Blend<TScalar>(TupleBlend blend, in Batch<TScalar> batch, int dimension, nint index, int count)
        where TScalar : unmanaged
    {
        for (nint end = index + Math.Min(count, batch.Count - (int)index); index < end; index++)
        {
            TScalar* a = batch.A + (dimension * index), b = batch.B + (dimension * index), destination = batch.Destination + (dimension * index);
            if (sizeof(TScalar) == sizeof(float))
            {
                Vector4 result = Blend(blend, Load((float*)a, dimension), Load((float*)b, dimension), (float)batch.TAt(index));
                Store((TScalar*)&result, destination, dimension);
            }
            else
            {
                Double4 result = Blend(blend, Load((double*)a, dimension), Load((double*)b, dimension), batch.TAt(index));
                Store((TScalar*)&result, destination, dimension);
            }
        }

        return index;
    }

    [MethodImpl(Jit.Inline)]
    private static Vector4 Load(float* source, int dimension) => dimension == 4 ? *(Vector4*)source : new(*(Vector3*)source, 0);

    [MethodImpl(Jit.Inline)]
    private static Double4 Load(double* source, int dimension) => new(source[0], source[1], source[2], dimension == 4 ? source[3] : 0);

    [MethodImpl(Jit.Inline)]
    private static void Store<TScalar>(TScalar* result, TScalar* destination, int dimension)
        where TScalar : unmanaged
    {
        for (int i = 0; i < dimension; i++)
        {
            destination[i] = result[i];
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector4 Blend(TupleBlend blend, Vector4 a, Vector4 b, float t) => blend switch
    {
        TupleBlend.Lerp => PackedTuples.Lerp(a, b, t),
        TupleBlend.Nlerp => PackedTuples.Nlerp(a, b, t),
        TupleBlend.SlerpVector => PackedTuples.SlerpVector(a, b, t),
        TupleBlend.SlerpDirection => PackedTuples.SlerpDirection(a, b, t),
        TupleBlend.NlerpRotation => PackedTuples.NlerpRotation(a, b, t),
        _ => PackedTuples.SlerpRotation(a, b, t),
    };

    [MethodImpl(Jit.Inline)]
    private static Double4 Blend(TupleBlend blend, Double4 a, Double4 b, double t) => blend switch
    {
        TupleBlend.Lerp => PackedTuples.Lerp(a, b, t),
        TupleBlend.Nlerp => PackedTuples.Nlerp(a, b, t),
        TupleBlend.SlerpVector => PackedTuples.SlerpVector(a, b, t),
        TupleBlend.SlerpDirection => PackedTuples.SlerpDirection(a, b, t),
        TupleBlend.NlerpRotation => PackedTuples.NlerpRotation(a, b, t),
        _ => PackedTuples.SlerpRotation(a, b, t),
    };
}
