using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// A low-pass filter's arithmetic for one member. A state that <see cref="Accepts"/> refuses, such as NaN, means that no sample has
/// come yet.
/// </summary>
internal interface ISmoother<TPoint>
{
    /// <summary>Whether the sample would move the state.</summary>
    bool Accepts(TPoint sample);

    /// <summary>The state after the first sample.</summary>
    TPoint Start(TPoint sample);

    /// <summary>The state after a sample.</summary>
    TPoint Step(TPoint state, TPoint sample, Gain gain);

    /// <summary>The equivalent of the sample that is nearest to the state, such as −q for q.</summary>
    TPoint Align(TPoint state, TPoint sample);

    /// <summary>For a direction or a rotation: the point as far beyond the pivot as the state is before it.</summary>
    TPoint Reflect(TPoint state, TPoint pivot);
}

/// <summary>Smooths a member as its kind says, in double whatever it stores.</summary>
internal readonly struct KindSmoother<TKind, TPoint> : ISmoother<TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    public bool Accepts(TPoint sample) => sample.IsFinite;

    [MethodImpl(Jit.Inline)]
    public TPoint Start(TPoint sample) => default(TKind).ZeroToIdentity(sample);

    [MethodImpl(Jit.Inline)]
    public TPoint Step(TPoint state, TPoint sample, Gain gain)
    {
        TKind kind = default;
        if (!state.IsFinite)
        {
            return Start(sample);
        }

        if (!sample.IsFinite)
        {
            return state;
        }

        double share = kind.IsUnit && gain.Slope != 0 ? gain.Lowest + (gain.Slope * kind.Distance(state, sample, Precision.Double)) : gain.Lowest;
        return share is > 0 and < 1 ? Approach<TKind>.Step(state, sample, share, Precision.Double) : Blend(state, sample, Math.Min(share, 1));
    }

    public TPoint Align(TPoint state, TPoint sample) => default(TKind).Align(state, sample);

    public TPoint Reflect(TPoint state, TPoint pivot) => Blend(pivot, state, -1);

    [MethodImpl(Jit.OptimizedNoInline)]
    private static TPoint Blend(TPoint a, TPoint b, double t) =>
        default(TKind).Blend(TypeTraits.ForMember(default(TKind).IsUnit, InterpolationMethod.Slerp), a, b, t, Precision.Double);
}

/// <summary>
/// Smooths a value by its hand-written blend. That takes and returns the type itself, so each step has only the type's
/// precision. It may clamp t or refuse it, so it never gets one outside [0, 1].
/// </summary>
/// <param name="type">The type.</param>
/// <param name="stepped">Supplies the state that is not blended.</param>
internal readonly struct HandWrittenSmoother<T>(AlgorithmSet<T> type, T stepped) : ISmoother<Row>
{
    /// <summary>A composite takes the finite numbers of any sample. A tuple is one member, and takes all or none.</summary>
    public bool Accepts(Row sample) => type.Traits.HasMembers || sample.IsFinite;

    public Row Start(Row sample) => sample;

    public Row Step(Row state, Row sample, Gain gain)
    {
        if (!Accepts(state))
        {
            return sample;
        }

        if (!Accepts(sample))
        {
            return state;
        }

        Row from = state.Zip(sample, default(FiniteOr)), to = sample.Zip(from, default(FiniteOr));
        T current = Value(from), target = Value(to);
        double share = gain.Lowest;
        if (gain.Slope != 0 && type is ITupleAlgorithms<T> tuple)
        {
            share += gain.Slope * tuple.Distance(current, target);
        }

        Row moved = share is > 0 and < 1
            ? HandWrittenApproach.Move(type, current, target, share, from)
            : type.ToRow(type.DampAtAnyGain(current, target, share), stepped);
        return moved.Zip(to, default(FiniteOr));
    }

    public Row Align(Row state, Row sample)
    {
        SignAligning operation = new(new(state.Scale(1)));
        T value = Value(sample), aligned = type.Walk(ref operation, value, value, 0);
        return operation.HasChanged ? type.ToRow(aligned) : sample;
    }

    public Row Reflect(Row state, Row pivot) => default(KindSmoother<DirectionKind, Row>).Reflect(Align(pivot, state), pivot);

    private T Value(Row numbers) => type.FromRow(numbers, stepped);
}
