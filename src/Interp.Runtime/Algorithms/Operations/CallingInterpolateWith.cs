using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Calls the <c>[InterpolateWith]</c> methods at a share of the way, and takes everything else from the end that the walk has
/// stepped to. It follows an algorithm that works on numbers alone, such as a filter.
/// </summary>
internal readonly struct CallingInterpolateWith(double share, bool takesB) : IOperation
{
    bool IOperation.BuildsResult => true;

    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision) => takesB ? b : a;

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t)
    {
        CallingInterpolateWith operation = this;
        return type.Walk(ref operation, a, b, t);
    }

    double? IOperation.TimeForInterpolateWith(double t) => share;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth)
    {
    }
}
