using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>One step of smoothing by a hand-written blend, which like <see cref="Approach{TKind}"/> always arrives.</summary>
internal static class OwnApproach
{
    /// <summary>Enough for an integer that is one away to round to its target, and short of t = 1, where a blend may change sign.</summary>
    private const double HighestRetry = 0.75;

    /// <summary>Numbers that the blend has left where they were are taken from blends at ever higher gains.</summary>
    public static T Step<T>(AlgorithmSet<T> type, in T current, in T target, double gain)
    {
        InterpolationMethod method = type.Traits.Natural;
        T blended = type.Interpolate(method, current, target, gain);
        using Workspace.Scope scope = Workspace.Open();
        Row from = type.ToRow(current), to = type.ToRow(target), result = type.ToRow(blended);
        while (HasStalled(from, to, result) && gain < HighestRetry)
        {
            gain = Math.Min(Math.Max(2 * gain, Precision.Double.RelativeStep()), HighestRetry);
            Row further = type.ToRow(type.Interpolate(method, current, target, gain));
            for (int i = 0; i < result.Count; i++)
            {
                result.Set(i, result[i] == from[i] && from[i] != to[i] ? further[i] : result[i]);
            }
        }

        // Smoothing never reaches t = 1, where stepped members would change, so they are the target's at once.
        return result.Span.SequenceEqual(from.Span) ? target : type.FromRow(result, target);
    }

    private static bool HasStalled(Row from, Row to, Row result)
    {
        for (int i = 0; i < result.Count; i++)
        {
            if (result[i] == from[i] && from[i] != to[i])
            {
                return true;
            }
        }

        return false;
    }
}
