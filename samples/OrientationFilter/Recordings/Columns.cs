using System.Text.RegularExpressions;

namespace OrientationFilter.Recordings;

/// <summary>Which columns hold the time and the quaternion, counted from 0, and how that was decided.</summary>
/// <param name="Names">The names that the columns were found by.</param>
/// <param name="Time">The time's column, if there is one.</param>
/// <param name="Quaternions">One, except in a Motive export, which has one for each body.</param>
/// <param name="Origin">Where the names came from, for the user to check.</param>
internal sealed partial record Columns(string[] Names, int? Time, QuaternionColumns[] Quaternions, string Origin)
{
    public const string Components = "xyzw";
    public const string Advice = "Name the columns with --columns, as in t,_,qw,qx,qy,qz.";

    /// <summary>With numbered components, q0 is the scalar part.</summary>
    private const string NumberedComponents = "1230";

    public bool IsGuess { get; private init; }

    public static Columns Choose(Table table, string? givenNames)
    {
        if (givenNames is not null)
        {
            string[] names = givenNames.Split(',', StringSplitOptions.TrimEntries);
            return names.Length <= table.CellCount
                ? FromNames(names, "--columns")
                : throw new InvalidDataException($"--columns has {names.Length} names, but the rows have {table.CellCount} columns.");
        }

        if (table.Motive is { } motive)
        {
            return FromMotive(motive, table);
        }

        if (table.Header is { } header)
        {
            return header.FitsRows
                ? FromNames(header.Names, $"the header on line {header.Line.Number}")
                : throw header.Line.Error($"the header has {header.Names.Length} names, but the rows have {table.Width} columns. {Advice}");
        }

        string usual = table.Width switch
        {
            4 => "qx qy qz qw",
            5 => "t qx qy qz qw",
            7 => "x y z qx qy qz qw",
            8 => "t x y z qx qy qz qw",
            _ => throw new InvalidDataException($"No header names a quaternion, and {table.Width} columns is not a known layout. {Advice}"),
        };
        return FromNames(usual.Split(' '), $"the column count, assuming {usual}") with { IsGuess = true };
    }

    /// <summary>Finds each set of four names that differ only in their component, such as qw, q_RS_w, Orientation.W, w_rot or q[0].</summary>
    public static List<int[]> QuaternionsAmong(string[] names)
    {
        var parts =
            from column in names.Index()
            let name = UnitOrPunctuation().Replace(column.Item.ToLowerInvariant(), "")
            where name.Length > 0
            from part in new[] { (Family: $"{name[..^1]}*", Letter: name[^1]), (Family: $"*{name[1..]}", Letter: name[0]) }.Distinct()
            let isNumbered = char.IsDigit(part.Letter) && part.Family is "q*" or "quat*" or "quaternion*"
            let component = (isNumbered ? NumberedComponents : Components).IndexOf(part.Letter)
            where component >= 0
            orderby component
            group (Component: component, Column: column.Index) by part.Family;

        return [.. parts
            .Where(family => family.DistinctBy(part => part.Component).Count() == Components.Length)
            .Select(family => family.Select(part => part.Column).ToArray())];
    }

    private static int? TimeAmong(string[] names)
    {
        int column = Array.FindIndex(names, name => TimeName().IsMatch(name) && !DurationName().IsMatch(name));
        return column >= 0 ? column : null;
    }

    private static Columns FromMotive(MotiveHeader header, Table table)
    {
        QuaternionColumns[] quaternions = header.Quaternions();
        if (table.Width > header.Names.Length || table.CellCount < header.Axes.Width)
        {
            throw header.Axes.Error($"the header has {header.Names.Length} names, but the rows have {table.CellCount} columns. {Advice}");
        }

        return new(header.Names, TimeAmong(header.Names), quaternions, $"the Motive header on line {header.Axes.Number}");
    }

    private static Columns FromNames(string[] names, string origin)
    {
        return QuaternionsAmong(names) switch
        {
            [] => throw new InvalidDataException($"There is no quaternion in {origin}. {Advice}"),
            [{ Length: 4 } quaternion] => new(names, TimeAmong(names), [new(quaternion)], origin),
            _ => throw new InvalidDataException($"More than four columns in {origin} could be the quaternion. {Advice}"),
        };
    }

    /// <summary>Brackets hold a unit, unless they hold one component's letter or number.</summary>
    [GeneratedRegex(@"[(\[（](?![wxyz0-3][)\]）]).*?[)\]）]|[\W_]")]
    private static partial Regex UnitOrPunctuation();

    [GeneratedRegex(@"time|stamp|[(\[][mnuµ]?s[)\]]|^(t|ts|[mnuµ]?s|secs?|seconds|ticks?|millis|micros)(?![a-z])(?![\W_][xyz]\b)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    /// <summary>A column such as deltaTime says how long something took, not when it happened.</summary>
    [GeneratedRegex(@"delta|duration|exposure|interval|latency|^dt\b", RegexOptions.IgnoreCase)]
    private static partial Regex DurationName();
}
