using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.Kernels.Loops;

/// <summary>The loops over memory, each run on the widest vectors that suit it. Arguments are already checked.</summary>
internal static unsafe class SpanKernels<TScalar>
    where TScalar : unmanaged
{
    /// <summary>Blends many tuples of three or four components.</summary>
    public static void BlendMany(Formula formula, in Batch<TScalar> batch, int dimension)
    {
        // Copying a batch whose fields have just been written stalls the processor for as long as a short span takes.
        fixed (Batch<TScalar>* address = &batch)
        {
            ManyTuples loop = new(formula, address, dimension);
            VectorWidths.Run<TScalar, ManyTuples>(ref loop, batch.Count);
        }
    }

    /// <summary>Blends one tuple of any length.</summary>
    public static void BlendLong(Formula formula, TScalar* a, TScalar* b, double t, TScalar* destination, nint length)
    {
        LongTuple loop = new(formula, a, b, t, destination, length);
        VectorWidths.Run<TScalar, LongTuple>(ref loop, length);
    }

    public static void Normalize(TScalar* value, TScalar* destination, int length)
    {
        Normalization loop = new(value, destination, length);
        VectorWidths.Run<TScalar, Normalization>(ref loop, length);
    }

    public static double Dot(TScalar* a, TScalar* b, int length)
    {
        DotProduct loop = new(a, b, length);
        VectorWidths.Run<TScalar, DotProduct>(ref loop, length);
        return loop.Result;
    }

    private readonly struct ManyTuples(Formula formula, Batch<TScalar>* address, int dimension) : IVectorLoop
    {
        public void Run<TVector, TLanes>()
            where TVector : unmanaged
            where TLanes : struct, ILanes<TVector>
        {
            ref readonly Batch<TScalar> batch = ref *address;
            bool isPortableFloats = default(TLanes).Count == 1 && default(TLanes).IsSingle;
            if (isPortableFloats && PortableLoops.TryBlend(formula, in *(Batch<float>*)address, dimension))
            {
                return;
            }

            if (dimension == 3)
            {
                BlockLoop<TScalar, SoaBlock<TVector, TLanes>, TVector, TLanes, SoaLayout<TScalar, TVector, TLanes>>.Blend(
                    formula, SoaLayout<TScalar, TVector, TLanes>.Shared, batch);
            }
            else if (formula == Formula.SlerpRotation && FixedTSlerpLoop<TScalar, TVector, TLanes>.AppliesTo(batch))
            {
                FixedTSlerpLoop<TScalar, TVector, TLanes>.SlerpRotations(batch);
            }
            else
            {
                BlockLoop<TScalar, AosBlock<TVector, TLanes>, TVector, TLanes, AosLayout<TScalar, TVector, TLanes>>.Blend(formula, default, batch);
            }
        }
    }

    private readonly struct LongTuple(Formula formula, TScalar* a, TScalar* b, double t, TScalar* destination, nint length) : IVectorLoop
    {
        public void Run<TVector, TLanes>()
            where TVector : unmanaged
            where TLanes : struct, ILanes<TVector> => LongBlend<TScalar, TVector, TLanes>.Blend(formula, a, b, t, destination, length);
    }

    private readonly struct Normalization(TScalar* value, TScalar* destination, int length) : IVectorLoop
    {
        public void Run<TVector, TLanes>()
            where TVector : unmanaged
            where TLanes : struct, ILanes<TVector> => LongBlend<TScalar, TVector, TLanes>.Normalize(value, destination, length);
    }

    private struct DotProduct(TScalar* a, TScalar* b, int length) : IVectorLoop
    {
        public double Result { get; private set; }

        public void Run<TVector, TLanes>()
            where TVector : unmanaged
            where TLanes : struct, ILanes<TVector> => Result = LongBlend<TScalar, TVector, TLanes>.Dot(a, b, length);
    }
}
