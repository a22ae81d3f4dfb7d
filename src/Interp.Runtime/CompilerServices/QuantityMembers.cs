using System.ComponentModel;
using Interp.Algorithms;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>The blends and walks of decimals and times. A time is its ticks; its kind or offset steps.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class QuantityMembers
{
    /// <summary>Saturates, and is exact at both ends.</summary>
    public static decimal Lerp(decimal a, decimal b, double t) => Quantities.Lerp(a, b, t);

    /// <inheritdoc cref="Lerp(decimal, decimal, double)" />
    public static TimeSpan Lerp(TimeSpan a, TimeSpan b, double t) => new(Integers.Lerp(a.Ticks, b.Ticks, t, long.MinValue, long.MaxValue));

    /// <inheritdoc cref="Lerp(decimal, decimal, double)" />
    public static DateTime Lerp(DateTime a, DateTime b, double t) =>
        new(Integers.Lerp(a.Ticks, b.Ticks, t, 0, Quantities.LastTick), Stepping.Step(a.Kind, b.Kind, t));

    /// <inheritdoc cref="Lerp(decimal, decimal, double)" />
    public static DateTimeOffset Lerp(DateTimeOffset a, DateTimeOffset b, double t) =>
        Quantities.AtOffset(Integers.Lerp(a.UtcTicks, b.UtcTicks, t, 0, Quantities.LastTick), Stepping.Step(a.Offset, b.Offset, t));

    /// <summary>Hands both ends to the operation, and returns the new value.</summary>
    public static decimal Walk<TOperation>(ref TOperation operation, decimal a, decimal b, double t)
        where TOperation : struct, IOperation => MemberSteps.Decimal(ref operation, a, b, t);

    /// <inheritdoc cref="Walk{TOperation}(ref TOperation, decimal, decimal, double)" />
    public static TimeSpan Walk<TOperation>(ref TOperation operation, TimeSpan a, TimeSpan b, double t)
        where TOperation : struct, IOperation => new(MemberSteps.Integer(ref operation, a.Ticks, b.Ticks, t, long.MinValue, long.MaxValue));

    /// <inheritdoc cref="Walk{TOperation}(ref TOperation, decimal, decimal, double)" />
    public static DateTime Walk<TOperation>(ref TOperation operation, DateTime a, DateTime b, double t)
        where TOperation : struct, IOperation =>
        new(MemberSteps.Integer(ref operation, a.Ticks, b.Ticks, t, 0, Quantities.LastTick), Stepping.Step(a.Kind, b.Kind, t));

    /// <inheritdoc cref="Walk{TOperation}(ref TOperation, decimal, decimal, double)" />
    public static DateTimeOffset Walk<TOperation>(ref TOperation operation, DateTimeOffset a, DateTimeOffset b, double t)
        where TOperation : struct, IOperation =>
        Quantities.AtOffset(MemberSteps.Integer(ref operation, a.UtcTicks, b.UtcTicks, t, 0, Quantities.LastTick), Stepping.Step(a.Offset, b.Offset, t));
}
