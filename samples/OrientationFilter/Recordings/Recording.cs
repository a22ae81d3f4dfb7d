using System.Globalization;
using System.Text;

namespace OrientationFilter.Recordings;

/// <summary>The orientations in a text table, which can be swapped for others while every other byte stays as it is.</summary>
internal sealed class Recording
{
    /// <summary>Rounding to two places moves a length by up to 0.01. Twice that means a bad row or the wrong columns.</summary>
    private const double LengthTolerance = 0.02;

    /// <summary>Fewer places would round the smoothing away; more would be beyond a double.</summary>
    private const int MinPlaces = 6, MaxPlaces = 15;

    private readonly TextFile file;
    private readonly Table table;
    private readonly Columns columns;
    private readonly string decimalMark;

    /// <exception cref="InvalidDataException">A row is bad, or the columns cannot be told.</exception>
    public Recording(byte[] bytes, string? columnNames)
    {
        file = new TextFile(bytes);
        table = new Table(file.Text);
        columns = Columns.Choose(table, columnNames);
        Orientations = Array.ConvertAll(table.Rows, ReadOrientation);
        if (columns.IsGuess)
        {
            RejectIfOtherColumnsFitBetter();
        }

        decimalMark = QuaternionCells.Any(cell => cell.Text.Contains(',')) ? "," : ".";
        Clock = Clock.Read(table.Rows, columns, decimalMark);
    }

    public Quat[] Orientations { get; }

    public Clock Clock { get; }

    public string[] Assumptions =>
    [
        $"Rows: from line {table.Rows[0].Number}, separated by {table.Delimiter.Name}, with a decimal {(decimalMark == "," ? "comma" : "point")}.",
        columns.ToString(),
        Clock.Description,
    ];

    private IEnumerable<Field> QuaternionCells => table.Rows.SelectMany(row => columns.Quaternion.Select(column => row.Fields[column]));

    /// <summary>The file's bytes with these orientations in place of its own, to as many decimal places as it had.</summary>
    public byte[] With(Quat[] orientations)
    {
        string format = $"F{Math.Clamp(QuaternionCells.Max(cell => (int)cell.Number!.Value.Scale), MinPlaces, MaxPlaces)}";
        IEnumerable<double> values = orientations.SelectMany(q => new[] { q.X, q.Y, q.Z, q.W });
        var text = new StringBuilder(file.Text.Length);
        int copied = 0;
        foreach ((Field cell, double value) in QuaternionCells.Zip(values).OrderBy(edit => edit.First.Start))
        {
            string number = value.ToString(format, CultureInfo.InvariantCulture).Replace(".", decimalMark);
            bool needsQuotes = !cell.IsQuoted && number.Contains(table.Delimiter.Symbol);
            text.Append(file.Text.AsSpan(copied..cell.Start)).Append(needsQuotes ? $"\"{number}\"" : number);
            copied = cell.Start + cell.Length;
        }

        return file.Encode(text.Append(file.Text.AsSpan(copied)).ToString());
    }

    private Quat ReadOrientation(Line row)
    {
        double Read(int component)
        {
            int column = columns.Quaternion[component];
            return (double?)row.Fields[column].Number ?? throw row.NotANumber($"q{Columns.Components[component]}", column);
        }

        var q = new Quat(Read(0), Read(1), Read(2), Read(3));
        return Math.Abs(q.Length - 1) <= LengthTolerance ? q : throw row.Error(
            $"the quaternion in columns {string.Join(", ", columns.Quaternion.Order().Select(column => column + 1))} has length {q.Length:G4}, not 1. "
            + "If those are the wrong columns, use --columns.");
    }

    /// <summary>Three components and a small neighbour can pass for a quaternion, but the true four are far closer to unit length.</summary>
    private void RejectIfOtherColumnsFitBetter()
    {
        const double FarCloser = 10;
        const double Exact = 1e-5;
        double Misfit(int first) => table.Rows.Average(row =>
            Math.Abs(1 - row.Fields.Skip(first).Take(Columns.Components.Length).Sum(cell => Math.Pow((double?)cell.Number ?? double.NaN, 2))));

        int guessed = columns.Quaternion[0];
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
