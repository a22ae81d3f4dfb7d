using System.Numerics;
using System.Runtime.CompilerServices;
using Interp.CompilerServices;

namespace Interp.Kernels;

/// <summary>The scalar forms of a tuple of four components, chosen at run time.</summary>
internal static unsafe class OneTuple
{
    public static void Blend<TScalar>(TupleBlend blend, TScalar* a, TScalar* b, double t, TScalar* destination)
        where TScalar : unmanaged
    {
        if (sizeof(TScalar) == sizeof(float))
        {
            *(Vector4*)destination = Blend(blend, *(Vector4*)a, *(Vector4*)b, (float)t);
        }
        else
        {
            *(Double4*)destination = Blend(blend, *(Double4*)a, *(Double4*)b, t);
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
