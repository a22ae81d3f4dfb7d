using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Algorithms;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>
/// What a generated <see cref="IShape{T}.Walk"/> calls for each member: it hands both ends to the operation, and returns the
/// new value. Kinds and tuples are passed as empty structs only so that their types are inferred. Sizes are in bytes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Members
{
    /// <summary>The size of a generic number.</summary>
    [MethodImpl(Jit.Inline)]
    public static int SizeOf<T>() => Reinterpret.SizeOf<T>();

    /// <summary>One floating-point number.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Number<TOperation, TKind>(ref TOperation operation, TKind kind, double a, double b, int numberSize)
        where TOperation : struct, IOperation
        where TKind : struct, IKind => operation.Apply<TKind, Number>(new(a), new(b), 1, Precisions.OfSize(numberSize)).Value;

    /// <summary>One float.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Number<TOperation, TKind>(ref TOperation operation, TKind kind, float a, float b)
        where TOperation : struct, IOperation
        where TKind : struct, IKind => MemberSteps.Single<TOperation, TKind>(ref operation, a, b);

    /// <summary>One integer, which is rounded and saturates.</summary>
    [MethodImpl(Jit.Inline)]
    public static long Rounded<TOperation>(ref TOperation operation, long a, long b, double t, long min, long max)
        where TOperation : struct, IOperation => MemberSteps.Integer(ref operation, a, b, t, min, max);

    /// <summary>One integer, which is rounded and saturates.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Rounded<TOperation>(ref TOperation operation, ulong a, ulong b, double t, ulong min, ulong max)
        where TOperation : struct, IOperation => MemberSteps.Integer(ref operation, a, b, t, min, max);

    /// <summary>Two to four components in x, y, z, w order, as a <see cref="Double4"/> or as a struct that is exactly two to four floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Tuple<TOperation, TKind, TPacked>(
        ref TOperation operation, TKind kind, in TPacked a, in TPacked b, int count, int numberSize, out TPacked result)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
        where TPacked : struct => MemberSteps.ShortTuple<TOperation, TKind, TPacked>(ref operation, in a, in b, count, numberSize, out result);

    /// <summary>More than four components.</summary>
    public static T LongTuple<TOperation, TKind, TTuple, T>(ref TOperation operation, TKind kind, TTuple tuple, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
        where TTuple : struct, ILongTuple<T> => MemberSteps.LongTuple<TOperation, TKind, TTuple, T>(ref operation, a, b, t);

    /// <summary>An affine matrix.</summary>
    public static T Matrix<TOperation, TTuple, T>(ref TOperation operation, MatrixLayout layout, TTuple tuple, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TTuple : struct, ILongTuple<T> => MemberSteps.Matrix<TOperation, TTuple, T>(ref operation, layout, a, b, t);

    /// <inheritdoc cref="IOperation.BuildsResult" />
    [MethodImpl(Jit.Inline)]
    public static bool BuildsResult<TOperation>(ref TOperation operation)
        where TOperation : struct, IOperation => operation.BuildsResult;

    /// <inheritdoc cref="IOperation.TimeForInterpolateWith" />
    [MethodImpl(Jit.Inline)]
    public static double? TimeForInterpolateWith<TOperation>(ref TOperation operation, double t)
        where TOperation : struct, IOperation => operation.TimeForInterpolateWith(t);

    /// <summary>A member whose type has an interpolator of its own.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Nested<TOperation, T>(ref TOperation operation, Interpolator<T> interpolator, in T a, in T b, double t)
        where TOperation : struct, IOperation => operation.ApplyNested(interpolator.Algorithms, a, b, t);
}
