using System.ComponentModel;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>What an algorithm does to each member. Only Interp can implement it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IOperation
{
    /// <summary>False for an operation that only reads, for which a walk makes no collection or object.</summary>
    internal bool BuildsResult { get; }

    /// <summary>The new value of a member of <paramref name="count"/> numbers.</summary>
    internal TPoint Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
        where TKind : struct, IKind
        where TPoint : struct, IPoint<TPoint>;

    /// <summary>The new value of a member whose type has an interpolator of its own, which the operation continues into.</summary>
    internal T ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t);

    /// <summary>The t at which to call a member's <c>[InterpolateWith]</c> method in a walk at <paramref name="t"/>; null to step the member.</summary>
    internal double? TimeForInterpolateWith(double t);

    /// <summary>
    /// Called at each part that can be null or vary in length, so that an operation can keep its place in a table. Ends that do not
    /// pair up, such as arrays of different lengths, are stepped and not walked. The arguments are then the counts of numbers in the
    /// end that is taken and in the other. Both are zero where the ends pair up.
    /// </summary>
    internal void VisitOptionalPart(int steppedWidth, int otherWidth);
}
