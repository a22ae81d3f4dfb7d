using Interp.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Interp.Kernels;

/// <summary>The loops over memory, compiled for the widest vectors that this processor has. Arguments are already checked.</summary>
internal abstract unsafe class SpanKernels<TScalar>
    where TScalar : unmanaged
{
    public static readonly SpanKernels<TScalar> Best =
#if NET
        Lanes512<TScalar>.IsSupported ? new SpanKernels<TScalar, Vector512<TScalar>, Lanes512<TScalar>>() :
        Lanes256<TScalar>.IsSupported ? new SpanKernels<TScalar, Vector256<TScalar>, Lanes256<TScalar>>() :
        Lanes128<TScalar>.IsSupported ? new SpanKernels<TScalar, Vector128<TScalar>, Lanes128<TScalar>>() :
#endif
        new SpanKernels<TScalar, double, OneLane<TScalar>>();

    /// <summary>Blends many tuples of three or four components.</summary>
    public abstract void BlendMany(TupleBlend blend, in Batch<TScalar> batch, int dimension);

    /// <summary>Blends one tuple of any length.</summary>
    public abstract void BlendLong(TupleBlend blend, TScalar* a, TScalar* b, double t, TScalar* destination, nint length);

    public abstract void Normalize(TScalar* value, TScalar* destination, int length);

    public abstract double Dot(TScalar* a, TScalar* b, int length);
}

/// <inheritdoc />
internal sealed unsafe class SpanKernels<TScalar, TVector, TLanes> : SpanKernels<TScalar>
    where TScalar : unmanaged
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    private readonly Threes<TScalar, TVector, TLanes> threes = Threes<TScalar, TVector, TLanes>.Create();

    public override void BlendMany(TupleBlend blend, in Batch<TScalar> batch, int dimension)
    {
        if (dimension == 3)
        {
            BlockLoop<TScalar, Planes<TVector, TLanes>, TVector, TLanes, Threes<TScalar, TVector, TLanes>>.Blend(blend, threes, batch);
        }
        else if (blend == TupleBlend.SlerpRotation && FoldedLoop<TScalar, TVector, TLanes>.Suits(batch))
        {
            FoldedLoop<TScalar, TVector, TLanes>.SlerpRotations(batch);
        }
        else
        {
            BlockLoop<TScalar, Block<TVector, TLanes>, TVector, TLanes, Fours<TScalar, TVector, TLanes>>.Blend(blend, default, batch);
        }
    }

    public override void BlendLong(TupleBlend blend, TScalar* a, TScalar* b, double t, TScalar* destination, nint length) =>
        LongBlend<TScalar, TVector, TLanes>.Blend(blend, a, b, t, destination, length);

    public override void Normalize(TScalar* value, TScalar* destination, int length) =>
        LongBlend<TScalar, TVector, TLanes>.Normalize(value, destination, length);

    public override double Dot(TScalar* a, TScalar* b, int length) => LongBlend<TScalar, TVector, TLanes>.Dot(a, b, length);
}
