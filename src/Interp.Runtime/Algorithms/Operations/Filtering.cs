using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>What <see cref="Filtering"/> does with its table.</summary>
internal enum FilterJob
{
    /// <summary>The table is the filter's state, and takes in the next sample.</summary>
    Stream,

    /// <summary>The table holds every sample, and is smoothed in place with zero phase.</summary>
    Recording,

    /// <summary>The table holds every sample, and only the lost ones are replaced.</summary>
    LostSamples,
}

/// <summary>Low-pass filters each member by itself.</summary>
internal struct Filtering(Table table, Gain gain, FilterJob job) : IOperation
{
    private Table table = table;

    readonly bool IOperation.BuildsResult => true;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) =>
        Filter(default(KindSmoother<TKind, TPoint>), table.NextColumn(count), b);

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => Run(type, b);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => table.NextColumn(steppedWidth);

    /// <summary>Filters a whole value. Its stepped members are the sample's.</summary>
    public T Run<T>(AlgorithmSet<T> type, in T sample)
    {
        if (!type.HasHandWrittenNaturalBlend || job == FilterJob.LostSamples)
        {
            return type.Walk(ref this, sample, sample, 1);
        }

        // A hand-written blend takes whole values, so members that are not finite are filled in first, each by itself.
        if (job == FilterJob.Recording)
        {
            new Filtering(table, gain, FilterJob.LostSamples).Run(type, sample);
        }

        using Workspace.Scope scope = Workspace.Open();
        Row numbers = type.ToRow(sample);
        return type.FromRow(Filter(new HandWrittenSmoother<T>(type, sample), table.NextColumn(numbers.Count), numbers), sample);
    }

    [MethodImpl(Jit.Inline)]
    private readonly TPoint Filter<TSmoother, TPoint>(TSmoother smoother, Column column, TPoint sample)
        where TSmoother : struct, ISmoother<TPoint>
        where TPoint : struct, IPoint<TPoint>
    {
        if (job == FilterJob.LostSamples)
        {
            ZeroPhase<TSmoother, TPoint>.FillLost(smoother, column);
            return sample;
        }

        if (job == FilterJob.Recording)
        {
            ZeroPhase<TSmoother, TPoint>.Smooth(smoother, column, gain);
            return sample;
        }

        TPoint state = smoother.Step(column.Load<TPoint>(0), sample, gain);
        state.Store(column[0]);
        return state;
    }
}
