using System.Globalization;
using System.Text;

namespace OrientationFilter.Recordings;

/// <summary>The orientations in a text table, which can be swapped for others while every other byte stays as it is.</summary>
internal sealed class Recording
{
    /// <summary>Fewer places would round the smoothing away; more would be beyond a double.</summary>
    private const int MinPlaces = 6, MaxPlaces = 15;

    private readonly TextFile file;

    /// <summary>The table's rows, with no cells in those that are cut: any of their numbers may be incomplete.</summary>
    private readonly Line[] rows;

    /// <exception cref="InvalidDataException">A row is bad, there are none, or the columns cannot be told.</exception>
    public Recording(byte[] bytes, string? columnNames)
    {
        file = new TextFile(bytes);
        Table = new Table(file.Text);
        Columns = Columns.Choose(Table, columnNames);
        Cut = CutRows.Find(Table, Columns);
        rows = [.. Table.Rows];
        foreach (int row in Cut)
        {
            rows[row] = rows[row] with { Fields = [] };
        }

        bool hasCommas = rows.Any(row => Columns.Quaternions.SelectMany(quaternion => quaternion.Cells(row)).Any(cell => cell.Text.Contains(',')));
        DecimalMark = hasCommas ? "," : ".";
        Bodies = Array.ConvertAll(Columns.Quaternions, quaternion => new Body(quaternion, Array.ConvertAll(rows, quaternion.Read)));
        Clock = Clock.Read(rows, Columns, DecimalMark);
        Order = new TimeOrder(Clock.Times);
        if (Order.Scrambles(Bodies))
        {
            Clock = Clock.Counting(rows, $"column {Columns.Time + 1} is not a clock, since sorting by it scrambles the motion");
            Order = new TimeOrder(Clock.Times);
        }

        ForgetSamplesWithNoTime();
        if (!Bodies.Any(body => RowsWithSamples(body).Any()))
        {
            throw NoRows.AllLost();
        }

        if (Columns.IsGuess)
        {
            RejectIfOtherColumnsFitBetter();
        }
    }

    public Table Table { get; }

    public Columns Columns { get; }

    public string DecimalMark { get; }

    /// <summary>The indices of the rows that are cut short.</summary>
    public int[] Cut { get; }

    public Body[] Bodies { get; }

    public Clock Clock { get; }

    public TimeOrder Order { get; }

    /// <summary>The file's bytes with these bodies' orientations in place of its own, to as many decimal places as it had.</summary>
    public byte[] With(IEnumerable<Body> bodies)
    {
        (Field Cell, double Value)[] edits = [.. bodies.SelectMany(Edits).OrderBy(edit => edit.Cell.Start)];
        string format = $"F{Math.Clamp(edits.Max(edit => (int)edit.Cell.Number!.Value.Scale), MinPlaces, MaxPlaces)}";
        var text = new StringBuilder(file.Text.Length);
        int copied = 0;
        foreach ((Field cell, double value) in edits)
        {
            string number = value.ToString(format, CultureInfo.InvariantCulture).Replace(".", DecimalMark);
            bool needsQuotes = !cell.IsQuoted && number.Contains(Table.Delimiter.Symbol);
            text.Append(file.Text.AsSpan(copied..cell.Start)).Append(needsQuotes ? $"\"{number}\"" : number);
            copied = cell.Start + cell.Length;
        }

        return file.Encode(text.Append(file.Text.AsSpan(copied)).ToString());
    }

    private IEnumerable<int> RowsWithSamples(Body body) => Enumerable.Range(0, rows.Length).Where(body.HasSample);

    private IEnumerable<(Field Cell, double Value)> Edits(Body body) => RowsWithSamples(body).SelectMany(row =>
    {
        Quat q = body.Orientations[row]!.Value;
        return body.Columns.Cells(rows[row]).Zip([q.X, q.Y, q.Z, q.W]);
    });

    /// <summary>Such a sample has no place in the order, so it counts as lost.</summary>
    private void ForgetSamplesWithNoTime()
    {
        foreach (int row in Enumerable.Range(0, rows.Length).Where(row => double.IsNaN(Clock.Times[row])))
        {
            Array.ForEach(Bodies, body => body.Orientations[row] = null);
        }
    }

    /// <summary>Three components and a small neighbour can pass for a quaternion, but the true four are far closer to unit length.</summary>
    private void RejectIfOtherColumnsFitBetter()
    {
        const double FarCloser = 10;
        const double Exact = 1e-5;
        double Misfit(int first) => RowsWithSamples(Bodies[0]).Average(row =>
            Math.Abs(1 - rows[row].Fields.Skip(first).Take(Columns.Components.Length).Sum(cell => Math.Pow((double?)cell.Number ?? double.NaN, 2))));

        int guessed = Bodies[0].Columns.Indices[0];
        double misfit = Misfit(guessed);
        for (int first = 0; first < guessed && misfit > Exact; first++)
        {
            if (FarCloser * Misfit(first) < misfit)
            {
                throw new InvalidDataException(
                    $"The quaternion seems to start in column {first + 1}, not in column {guessed + 1} as usual. {Columns.Advice}");
            }
        }
    }
}
