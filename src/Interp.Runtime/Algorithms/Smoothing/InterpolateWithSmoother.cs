namespace Interp.Algorithms;

/// <summary>
/// Smooths the members of a stream that have an <c>[InterpolateWith]</c> method. A table of numbers holds nothing of them,
/// so their state is a copy of the last result. The default has none yet.
/// </summary>
internal struct InterpolateWithSmoother<T>
{
    private bool hasLast;
    private T last;

    /// <summary>
    /// Takes a result whose <c>[InterpolateWith]</c> members are still the sample's, and moves those only a share of the way from the
    /// last result.
    /// </summary>
    public T Next(AlgorithmSet<T> type, MemberStates<T> states, T result, double share)
    {
        if (!states.HasInterpolateWith)
        {
            this = default;
            return result;
        }

        result = hasLast ? type.ApplyInterpolateWith(last, result, share, t: 1) : result;
        last = type.Copy(result, last);
        hasLast = true;
        return result;
    }
}
