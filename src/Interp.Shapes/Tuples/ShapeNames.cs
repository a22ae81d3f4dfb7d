using System.Text.RegularExpressions;

namespace Interp.Shapes;

/// <summary>What the names of types and members say about a shape.</summary>
internal static class ShapeNames
{
    /// <summary>The components of a + bi + cj + dk. These letters are so common that they count only in a type named "Quat…".</summary>
    private static readonly string[] Letters = ["b", "c", "d", "a"];

    /// <summary>The ways to name a quaternion's components, each in x, y, z, w order. The first also names vectors.</summary>
    private static readonly string[][] QuaternionSchemes =
    [
        ["x", "y", "z", "w"],
        ["qx", "qy", "qz", "qw"],
        ["q1", "q2", "q3", "q0"],
        ["q1", "q2", "q3", "q4"],
        ["e1", "e2", "e3", "e0"],
        Letters,
        .. from scalar in (string[])["w", "s", "r", "re", "real", "scalar"]
           from vector in (string[])["x y z", "i j k", "imagx imagy imagz", "imagi imagj imagk", "vx vy vz"]
           select $"{vector} {scalar}".Split(' '),
    ];

    // "Equation" and "Equatorial" contain "quat" by accident.
    private static readonly Regex RotationType = new(
        "Quat|(?i:(?<!e)quat|rotation|orientation|attitude)", RegexOptions.CultureInvariant);

    private static readonly Regex ColorType = new("colou?r", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex MatrixType = new(
        @"(?i:matrix|^[a-z]?mat\d)|Mat\d|\d[xX]\d|^Basis$", RegexOptions.CultureInvariant);

    private static readonly Regex MatrixElement = new(@"^m\d\d$", RegexOptions.CultureInvariant);

    private static readonly Regex Decoration = new(@"^<?(m?_+|m(?=[A-Z]))?|(>.*|_+)$", RegexOptions.CultureInvariant);

    private static readonly Regex[] AxisPatterns =
    [
        new(@"^\p{L}$", RegexOptions.CultureInvariant),
        new(@"^(?<stem>.*?)(\d+|[xyzwuv])$", RegexOptions.CultureInvariant),
        new("^[xyzwuv](?<stem>.*)$", RegexOptions.CultureInvariant),
    ];

    public static IReadOnlyList<string> Axes => QuaternionSchemes[0];

    public static bool IsRotationType(string typeName) => RotationType.IsMatch(typeName);

    /// <summary>Whether components named in this <paramref name="order"/> show that a type named as a rotation is a quaternion.</summary>
    public static bool ShowsQuaternion(IReadOnlyList<string> order, string typeName) =>
        order != Letters || typeName.IndexOf("quat", StringComparison.OrdinalIgnoreCase) >= 0;

    public static bool IsVectorType(string typeName) => typeName.IndexOf("vec", StringComparison.OrdinalIgnoreCase) >= 0;

    public static bool IsColorType(string typeName) => ColorType.IsMatch(typeName);

    /// <summary>
    /// The first of a tuple's member names that does not look like an axis; null if all do. Axes are single letters, or
    /// one stem with an index or an axis before or after it: <c>Q0</c>, <c>Item1</c>, <c>M11</c>, <c>PosX</c>, <c>x_offset</c>.
    /// </summary>
    public static string? FirstNonAxis(IReadOnlyList<string> names)
    {
        List<string> keys = [.. names.Select(Key)];
        if (QuaternionOrder(keys) is not null && keys.Count == Axes.Count)
        {
            return null;
        }

        int longestRun = 0;
        foreach (Regex pattern in AxisPatterns)
        {
            List<string?> stems = [.. keys.Select(key => pattern.Match(key) is { Success: true } match ? match.Groups["stem"].Value : null)];
            longestRun = Math.Max(longestRun, stems.TakeWhile(stem => stem is not null && stem == stems[0]).Count());
        }

        if (longestRun == names.Count)
        {
            return null;
        }

        // A run of one proves nothing, since a name always shares a stem with itself: in (Pitch, Roll), Pitch is no axis either.
        bool firstIsNoAxis = longestRun == 1 && keys[0].Length > 1;
        return firstIsNoAxis ? names[0] : names[longestRun];
    }

    public static bool IsMatrix(string typeName, IEnumerable<string> keys) => MatrixType.IsMatch(typeName) || keys.Any(MatrixElement.IsMatch);

    /// <summary>Whether a key names the scalar that stands beside a quaternion's vector part.</summary>
    public static bool IsScalarPart(string key) => key is "w" or "s" or "re" or "real" or "scalar";

    /// <summary>A member's name without case or decoration: "x" for <c>X</c>, <c>_x</c>, <c>m_X</c> and the backing field of <c>X</c>.</summary>
    public static string Key(string memberName) => Decoration.Replace(memberName, "").ToLowerInvariant();

    /// <summary>The four of <paramref name="keys"/> that name a quaternion's x, y, z and w, or null when no scheme fits.</summary>
    public static IReadOnlyList<string>? QuaternionOrder(IReadOnlyCollection<string> keys) =>
        QuaternionSchemes.FirstOrDefault(scheme => scheme.All(keys.Contains));

    /// <summary>
    /// The positions of x, y, z and w among the four keys of a rotation. If no scheme fits, only a scalar part is moved, to the end.
    /// </summary>
    public static IEnumerable<int> RotationOrder(List<string> keys) =>
        QuaternionOrder(keys)?.Select(key => keys.IndexOf(key))
        ?? Enumerable.Range(0, keys.Count).OrderBy(position => IsScalarPart(keys[position]));
}
