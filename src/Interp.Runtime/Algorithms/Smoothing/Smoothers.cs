using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A low-pass filter's arithmetic for one member. A state that is not finite stands for none yet.</summary>
internal interface ISmoother<TPoint>
{
    /// <summary>Whether the sample would move the state.</summary>
    bool Accepts(TPoint sample);

    /// <summary>The state after the first sample.</summary>
    TPoint Start(TPoint sample);

    /// <summary>The state after a sample.</summary>
    TPoint Step(TPoint state, TPoint sample);

    /// <summary>The point as far beyond the pivot as the state is before it.</summary>
    TPoint Reflect(TPoint state, TPoint pivot);
}

/// <summary>Smooths a member as its kind says, in double whatever it stores.</summary>
internal readonly struct KindSmoother<TKind, TPoint>(Gain gain) : ISmoother<TPoint>
    where TKind : struct, IKind
    where TPoint : struct, IPoint<TPoint>
{
    public bool Accepts(TPoint sample) => sample.IsFinite;

    [MethodImpl(Jit.Inline)]
    public TPoint Start(TPoint sample) => default(TKind).Interpret(sample);

    [MethodImpl(Jit.Inline)]
    public TPoint Step(TPoint state, TPoint sample)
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

    public TPoint Reflect(TPoint state, TPoint pivot) => Blend(pivot, state, -1);

    [MethodImpl(Jit.Whole)]
    private static TPoint Blend(TPoint a, TPoint b, double t) =>
        default(TKind).Blend(TypeTraits.ForMember(default(TKind).IsUnit, InterpolationMethod.Slerp), a, b, t, Precision.Double);
}

/// <summary>Smooths a value by its hand-written blend. That takes and returns the type itself, so the state has only the type's precision.</summary>
/// <param name="type">The type.</param>
/// <param name="stepped">Supplies the state that is not blended.</param>
/// <param name="gain">The filter's gain.</param>
internal readonly struct OwnSmoother<T>(AlgorithmSet<T> type, T stepped, Gain gain) : ISmoother<Row>
{
    /// <summary>A composite takes the finite numbers of any sample. A tuple is one member, and takes all or none.</summary>
    public bool Accepts(Row sample) => type.Traits.HasMembers || sample.IsFinite;

    public Row Start(Row sample) => sample;

    public Row Step(Row state, Row sample)
    {
        if (!Accepts(state))
        {
            return sample;
        }

        if (!Accepts(sample))
        {
            return state;
        }

        Row to = sample.Zip(state.Zip(sample, default(FiniteOr)), default(FiniteOr));
        T current = type.FromRow(state.Zip(sample, default(FiniteOr)), stepped), target = type.FromRow(to, stepped);
        double share = gain.Slope != 0 && type is ITupleAlgorithms<T> tuple ? gain.Lowest + (gain.Slope * tuple.Distance(current, target)) : gain.Lowest;
        return type.ToRow(type.DampAtAnyGain(current, target, share)).Zip(to, default(FiniteOr));
    }

    public Row Reflect(Row state, Row pivot)
    {
        T reflected = type.Interpolate(type.Traits.Natural, type.FromRow(pivot, stepped), type.FromRow(state, stepped), -1);
        return type.ToRow(reflected).Zip(state, default(FiniteOr));
    }
}
