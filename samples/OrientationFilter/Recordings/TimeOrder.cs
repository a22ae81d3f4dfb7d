namespace OrientationFilter.Recordings;

/// <summary>Puts rows in the order of their times. Where the clock starts again, sorting would shuffle two motions together, so a new take begins.</summary>
internal sealed class TimeOrder
{
    /// <summary>How many rows in order, on each side of a jump back, tell a restart from disorder. The longer the file, the more occur by chance.</summary>
    private const int FewestWitnesses = 3, MostWitnesses = 8;

    public TimeOrder(double[] times)
    {
        int[] timed = [.. Enumerable.Range(0, times.Length).Where(row => double.IsFinite(times[row]))];
        double[] known = Array.ConvertAll(timed, row => times[row]);
        List<int> starts = [0];
        for (int i = 1; i < known.Length; i++)
        {
            if (known[i] >= known[i - 1])
            {
                continue;
            }

            if (IsRestart(known, i))
            {
                starts.Add(i);
                Restarts.Add(timed[i]);
            }
            else
            {
                LateRows.Add(timed[i]);
            }
        }

        // OrderBy is stable, so rows with the same time stay in the file's order.
        Takes = [.. starts.Zip([.. starts.Skip(1), timed.Length], (start, end) => timed[start..end].OrderBy(row => times[row]).ToArray())];
    }

    /// <summary>For each run of the clock, the indices of its rows from earliest to latest. A row with no time is in none.</summary>
    public int[][] Takes { get; }

    /// <summary>The rows at which the clock starts again.</summary>
    public List<int> Restarts { get; } = [];

    /// <summary>The other rows whose time is before that of the row above.</summary>
    public List<int> LateRows { get; } = [];

    /// <summary>Sorting by a true clock makes the motion smoother. Sorting by a column that was mistaken for one makes it far rougher.</summary>
    public bool Scrambles(Body[] bodies)
    {
        // A few wrong stamps can lengthen the path too, so a good share of the rows must be out of order.
        const double LeastShareLate = 0.1, FarLonger = 2;
        if (LateRows.Count <= LeastShareLate * Takes.Sum(take => take.Length))
        {
            return false;
        }

        double sorted = bodies.Sum(body => Takes.Sum(body.PathLength));
        double asWritten = bodies.Sum(body => Takes.Sum(take => body.PathLength(take.Order())));
        return sorted > FarLonger * asWritten;
    }

    private static bool IsRestart(double[] times, int at)
    {
        int witnesses = Math.Clamp(times.Length / 4, FewestWitnesses, MostWitnesses);
        if (at < witnesses || at + witnesses > times.Length)
        {
            return false;
        }

        double[] before = times[(at - witnesses)..at], after = times[at..(at + witnesses)];
        bool jumpsBehindThemAll = after[0] <= before[0];
        bool staysBehind = after[^1] <= before[^1];
        return jumpsBehindThemAll && staysBehind && Rises(before) && Rises(after);
    }

    private static bool Rises(double[] times) => times.SequenceEqual(times.Order());
}
