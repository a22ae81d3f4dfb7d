using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A tuple of up to four components, as a composite of one member.</summary>
internal readonly struct ShortTupleShape<T, TTuple, TKind> : IShape<T>
    where TTuple : struct, IShortTuple<T>
    where TKind : struct, IKind
{
    [MethodImpl(Jit.Inline)]
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => default(TTuple).Blend(method, a, b, t);

    [MethodImpl(Jit.Inline)]
    public T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation => default(TTuple).Walk<TOperation, TKind>(ref operation, a, b, t);
}

/// <summary>A longer tuple, as a composite of one member.</summary>
internal readonly struct LongTupleShape<T, TBlends, TTuple, TKind> : IShape<T>
    where TBlends : struct, IBlends<T>
    where TTuple : struct, ILongTuple<T>
    where TKind : struct, IKind
{
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => default(TBlends).Blend(method, a, b, t);

    public T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation => MemberSteps.LongTuple<TOperation, TKind, TTuple, T>(ref operation, a, b, t);
}

/// <summary>A matrix, as a composite of its parts.</summary>
internal readonly struct MatrixShape<T, TBlends, TTuple>(MatrixLayout layout) : IShape<T>
    where TBlends : struct, IBlends<T>
    where TTuple : struct, ILongTuple<T>
{
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => default(TBlends).Blend(method, a, b, t);

    public T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation => MemberSteps.Matrix<TOperation, TTuple, T>(ref operation, layout, a, b, t);
}
