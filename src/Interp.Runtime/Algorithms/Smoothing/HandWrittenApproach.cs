using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// One step of smoothing by a hand-written blend, which like <see cref="Approach{TKind}"/> is not stalled by rounding.
/// If the blend leaves a number unchanged, it is called again at doubled gains until that number moves. A first move of a few
/// roundings shows that rounding had swallowed the step, so the step is restored. If the number jumps, or never moves, the blend
/// holds it on purpose, and it is left alone.
/// </summary>
internal static class HandWrittenApproach
{
    /// <summary>A move is small if the type cannot store this share of it.</summary>
    private const double ShareOfSmallMove = 1.0 / 32;

    /// <summary>Smoothing never reaches t = 1, where stepped members would change, so they are the target's at once.</summary>
    public static T Step<T>(AlgorithmSet<T> type, in T current, in T target, double gain)
    {
        using Workspace.Scope scope = Workspace.Open();
        T moved = type.FromRow(Move(type, current, target, gain, state: null), target);
        return type.IsRegular(moved) ? moved : type.ApplyInterpolateWith(current, moved, gain, t: 1);
    }

    /// <param name="type">The type.</param>
    /// <param name="current">The start.</param>
    /// <param name="target">The end.</param>
    /// <param name="gain">Above 0 and below 1.</param>
    /// <param name="state">
    /// A filter's numbers, of which <paramref name="current"/> is the rounding. They can take a swallowed step as small as it is.
    /// Without them, it is made just long enough to count.
    /// </param>
    public static Row Move<T>(AlgorithmSet<T> type, in T current, in T target, double gain, Row? state)
    {
        InterpolationMethod method = type.Traits.Natural;
        Row from = type.ToRow(current, target), result = type.ToRow(type.Interpolate(method, current, target, gain), target);

        // Zero for each number that needs no further look.
        Row stalled = type.ToRow(target).Subtract(from).Zip(result.Subtract(from), default(UnlessMoved));
        for (double higher = gain; higher < 1 && !stalled.IsZero;)
        {
            higher = Math.Min(Math.Max(2 * higher, Precision.Double.RelativeStep()), 1);
            using Workspace.Scope scope = Workspace.Open();
            Row further = type.ToRow(type.Interpolate(method, current, target, higher), target), move = further.Subtract(from);
            Row stored = type.ToRow(type.FromRow(move.ScaleAdd(ShareOfSmallMove, from), target));
            for (int i = 0; i < result.Count; i++)
            {
                if (stalled[i] == 0 || move[i] == 0)
                {
                    continue;
                }

                stalled.Set(i, 0);
                bool isSmallMove = stored[i] == from[i];
                if (isSmallMove)
                {
                    result.Set(i, state is { } exact ? AddTinyStep(exact[i], move[i] * (gain / higher), further[i]) : further[i]);
                }
            }
        }

        return result;
    }

    /// <summary><c>exact + step</c>, or <paramref name="rounded"/> if the step is too small to change even a double.</summary>
    private static double AddTinyStep(double exact, double step, double rounded) => exact + step == exact ? rounded : exact + step;

    /// <summary>The way that a number has to go, or zero if it has moved.</summary>
    private readonly struct UnlessMoved : INumberFunction
    {
        public double Apply(double x, double y) => y == 0 ? x : 0;
    }
}
