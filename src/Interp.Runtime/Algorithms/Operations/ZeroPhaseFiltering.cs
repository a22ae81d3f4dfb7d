using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Smooths each member of a recording by itself, in place and with zero phase. The walk's values only show the layout.</summary>
/// <param name="table">Every sample of the recording.</param>
/// <param name="gain">The filter's gain.</param>
/// <param name="onlyFillsLost">Whether to replace the lost samples and smooth nothing.</param>
internal struct ZeroPhaseFiltering(Table table, Gain gain, bool onlyFillsLost = false) : IOperation
{
    private Table table = table;

    readonly bool IOperation.BuildsResult => false;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        Column samples = table.NextColumn(count);
        if (onlyFillsLost)
        {
            ZeroPhase<KindSmoother<TKind, TPoint>, TPoint>.FillLost(default, samples);
        }
        else
        {
            ZeroPhase<KindSmoother<TKind, TPoint>, TPoint>.Smooth(default, samples, gain);
        }

        return b;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t)
    {
        Run(type, b);
        return b;
    }

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => table.NextColumn(steppedWidth);

    /// <summary>Filters the columns of a whole value.</summary>
    public void Run<T>(AlgorithmSet<T> type, in T layout)
    {
        if (!type.HasHandWrittenNaturalBlend || onlyFillsLost)
        {
            type.Walk(ref this, layout, layout, 1);
            return;
        }

        // A hand-written blend takes whole values, so members that are not finite are filled in first, each by itself.
        new ZeroPhaseFiltering(table, gain, onlyFillsLost: true).Run(type, layout);

        using Workspace.Scope scope = Workspace.Open();
        ZeroPhase<HandWrittenSmoother<T>, Row>.Smooth(new(type, layout), table.NextColumn(type.WidthOf(layout)), gain);
    }
}
