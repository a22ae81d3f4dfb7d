using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A point on the cubic between the two values of the walk. The table holds the key before them and the key after.</summary>
internal struct CubicSampling(Table neighbours, MemberMethod method, Spacing spacing, double share) : IOperation
{
    private Table neighbours = neighbours;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column column = neighbours.NextColumn(count);
        return Cubic<TKind, TPoint>.At(method.For<TKind>(), column.Load<TPoint>(0), a, b, column.Load<TPoint>(1), spacing, share);
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => t;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => neighbours.NextColumn(steppedWidth);
}

/// <summary>A point on the patch through the keys of a table: four for a bilinear one, sixteen for a bicubic one.</summary>
internal struct PatchSampling(Table keys, MemberMethod method, double u, double v) : IOperation
{
    private Table keys = keys;

    readonly bool IOperation.BuildsResult => true;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column grid = keys.NextColumn(count);
        return grid.Count == Patches.BicubicKeys
            ? Patches.Bicubic<TKind, TPoint>(method.For<TKind>(), grid, u, v)
            : Patches.Bilinear<TKind, TPoint>(method.For<TKind>(), grid.Load<TPoint>(0), grid.Load<TPoint>(1), grid.Load<TPoint>(2), grid.Load<TPoint>(3), u, v);
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => t;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => keys.NextColumn(steppedWidth);
}

/// <summary>The weighted blend of the values in a table. The walk is over the heaviest of them.</summary>
/// <remarks>For a mean, rotations take their chordal mean instead, which does not depend on which is the heaviest.</remarks>
internal struct Mixing(Table values, Row weights, MixWeights shares, bool isMean) : IOperation
{
    private Table values = values;

    readonly bool IOperation.BuildsResult => true;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column column = values.NextColumn(count);
        return default(TKind).IgnoresSign && isMean
            ? MeanRotation<TPoint>(column)
            : Mixer<TKind, TPoint>.Mix<double, ColumnReader<TPoint>>(default, new(column), weights.Span, shares, heaviest: a);
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => values.NextColumn(steppedWidth);

    /// <summary>The chordal mean of a column. The column is not read again, so its first row is reused to convert the result to a point.</summary>
    private readonly TPoint MeanRotation<TPoint>(Column rotations)
        where TPoint : struct, IPoint<TPoint>
    {
        ChordalMean mean = new(stackalloc double[ChordalMean.Size]);
        for (int i = 0; i < rotations.Count; i++)
        {
            mean.Add(RotationKind.ZeroToIdentity(rotations.Load<Quad>(i)), weights[i] * shares.Scale);
        }

        mean.Solve().Store(rotations[0]);
        return rotations.Load<TPoint>(0);
    }

    private readonly struct ColumnReader<TPoint>(Column column) : IPointReader<double, TPoint>
        where TPoint : struct, IPoint<TPoint>
    {
        [MethodImpl(Jit.Inline)]
        public TPoint Read(ReadOnlySpan<double> values, int index) => column.Load<TPoint>(index);
    }
}
