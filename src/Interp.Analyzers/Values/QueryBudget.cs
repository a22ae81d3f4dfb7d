namespace Interp.Analyzers.Values;

/// <summary>Bounds the work and the recursion of one question about a value.</summary>
internal sealed class QueryBudget
{
    private int steps;
    private int depth;

    /// <summary>Whether some part of the question went unanswered.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>Takes one recursive step, or gives <paramref name="whenSpent"/> if no more are allowed.</summary>
    public T Step<T>(Func<T> step, T whenSpent)
    {
        if (++steps > Budgets.QuerySteps || depth >= Budgets.QueryDepth)
        {
            IsSpent = true;
            return whenSpent;
        }

        depth++;
        T result = step();
        depth--;
        return result;
    }
}
