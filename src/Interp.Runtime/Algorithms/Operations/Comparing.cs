using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Orders two values by the first number in which they differ, taking q and −q as one rotation.</summary>
internal struct Comparing : IOperation
{
    /// <summary>Positive when b comes after a.</summary>
    public int Order { get; private set; }

    readonly bool IOperation.BuildsResult => false;

    [MethodImpl(Jit.Inline)]
    TPoint IOperation.Apply<TKind, TPoint>(TPoint a, TPoint b, int count, Precision precision)
    {
        TKind kind = default;
        TPoint first = kind.ZeroToIdentity(a), second = kind.ZeroToIdentity(b);
        double signOfA = kind.IgnoresSign ? LeadingSign(first, count) : 1;
        double signOfB = kind.IgnoresSign ? LeadingSign(second, count) : 1;
        for (int i = 0; Order == 0 && i < count; i++)
        {
            Order = (signOfB * second[i]).CompareTo(signOfA * first[i]);
        }

        return a;
    }

    T IOperation.ApplyNested<T>(AlgorithmSet<T> type, in T a, in T b, double t) => type.Walk(ref this, a, b, t);

    readonly double? IOperation.TimeForInterpolateWith(double t) => null;

    void IOperation.VisitOptionalPart(int steppedWidth, int otherWidth) => Order = Order == 0 ? otherWidth.CompareTo(steppedWidth) : Order;

    [MethodImpl(Jit.Inline)]
    private static double LeadingSign<TPoint>(TPoint value, int count)
        where TPoint : struct, IPoint<TPoint>
    {
        int index = 0;
        while (index < count - 1 && value[index] == 0)
        {
            index++;
        }

        return value[index] < 0 ? -1 : 1;
    }
}
