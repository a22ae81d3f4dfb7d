using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Recognises the square and the affine matrices of two and three dimensions by the names of their members.</summary>
internal static class MatrixReader
{
    private static readonly Regex Element = new(@"^m[0-4][0-4]$", RegexOptions.CultureInvariant);

    private static readonly Regex Axis = new(@"^([xyzw](axis)?|basis|origin|(c|r|col|column|row)\d)$", RegexOptions.CultureInvariant);

    private static readonly Regex BareName = new(
        @"^(transform[23]d|basis|([a-z]?mat|matrix)(\dx?\d?)?[fdh]?|(half|float|double)\dx\d)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The matrix, or null for any other type and for one whose elements cannot be reached.</summary>
    public static MatrixPart? Read(ITypeSymbol type, bool isTuple, Subject subject, HostScope scope)
    {
        if (!scope.CanName(type) || TupleShape.OfStorage(type, InterpolationKind.Vector) is not { } tuple)
        {
            return null;
        }

        if (LayoutOf(type, tuple) is not { } layout)
        {
            return null;
        }

        bool coversAllElements = layout.Vectors * layout.Coordinates == tuple.Dimension;
        if (!IsSquareOrAffine(layout) || !coversAllElements)
        {
            return null;
        }

        TuplePart? elements = TupleReader.Read((INamedTypeSymbol)type, tuple, subject, scope, problems: [], isMatrix: true);
        return elements is null ? null : new(elements, layout, isTuple);
    }

    /// <summary>
    /// Whether a foreign type is a transform without being told. A <c>CovarianceMatrix</c> is none, and neither
    /// is a <c>Transform3D</c> that holds a position, a rotation and a scale.
    /// </summary>
    public static bool IsNamedAsTransform(ITypeSymbol type) =>
        BareName.IsMatch(type.Name)
        && TupleShape.OfStorage(type, InterpolationKind.Vector) is { } tuple
        && tuple.Members.All(member => Element.IsMatch(member.Key) || Axis.IsMatch(member.Key));

    /// <summary>Whether a struct is called a matrix or has members such as <c>M11</c>, transform or not.</summary>
    public static bool IsNamedAsMatrix(ITypeSymbol type) =>
        StructStorage.Of(type) is { } storage && ShapeNames.IsMatrix(type.Name, storage.Members.Select(member => member.Key));

    private static bool IsSquareOrAffine(MatrixStorage layout) =>
        (layout.Vectors, layout.Coordinates) is (2, 2) or (3, 2) or (3, 3) or (4, 3) or (4, 4);

    private static MatrixStorage? LayoutOf(ITypeSymbol type, TupleShape tuple)
    {
        List<string> keys = [.. tuple.Members.Select(member => member.Key)];
        if (keys.Count == tuple.Dimension)
        {
            return keys.All(Element.IsMatch) ? OfElements(keys) : null;
        }

        // Godot's Transform3D, and its Basis, whose rows hold one coordinate of each axis.
        if (keys.SequenceEqual(["basis", "origin"]))
        {
            return new(4, 3, MatrixOrder.AxesByCoordinate);
        }

        List<int?> lengths = [.. tuple.Members.Select(VectorLength).Distinct()];
        if (lengths.Count != 1 || lengths[0] is not { } length || !AreInOrder(keys))
        {
            return null;
        }

        bool isGodotBasis = type.Name == "Basis" && keys[0].StartsWith("row", StringComparison.Ordinal);
        return isGodotBasis ? new(length, keys.Count, MatrixOrder.ByCoordinate) : new(keys.Count, length, MatrixOrder.ByVector);
    }

    private static int? VectorLength(StoredMember member) =>
        member.Elements is null ? TupleShape.OfStorage(member.Type, InterpolationKind.Vector)?.Dimension : null;

    /// <summary>Whether vectors are stored as axes in order and then the origin, as far as their names say.</summary>
    private static bool AreInOrder(List<string> keys)
    {
        bool hasOriginBeforeEnd = keys.Take(keys.Count - 1).Any(key => key is "origin" or "position" or "translation");
        if (hasOriginBeforeEnd)
        {
            return false;
        }

        // Axes sort by name, except that w comes after z.
        List<string> axes = keys.FindAll(key => Axis.IsMatch(key) && key != "origin");
        return axes.SequenceEqual(axes.OrderBy(key => key[0] == 'w').ThenBy(key => key, StringComparer.Ordinal));
    }

    /// <summary>
    /// Libraries that count from M11 keep an axis in each row, as System.Numerics does. Those that count from m00 keep
    /// one in each column, as Unity does. Either may store rows or columns first.
    /// </summary>
    private static MatrixStorage? OfElements(List<string> keys)
    {
        bool countsFromZero = keys.Contains("m00");
        (int Vector, int Coordinate) PlaceOf(string key)
        {
            int row = Digit(key, 1), column = Digit(key, 2);
            return countsFromZero ? (column, row) : (row - 1, column - 1);
        }

        List<(int Vector, int Coordinate)> stored = keys.ConvertAll(PlaceOf);
        int vectors = stored.Max(place => place.Vector) + 1;
        int coordinates = stored.Max(place => place.Coordinate) + 1;
        if (vectors < 1 || coordinates < 1)
        {
            return null;
        }

        if (stored.SequenceEqual(stored.Select((_, index) => (index / coordinates, index % coordinates))))
        {
            return new(vectors, coordinates, MatrixOrder.ByVector);
        }

        if (stored.SequenceEqual(stored.Select((_, index) => (index % vectors, index / vectors))))
        {
            return new(vectors, coordinates, MatrixOrder.ByCoordinate);
        }

        return null;
    }

    private static int Digit(string key, int position) => int.Parse(key.Substring(position, 1), CultureInfo.InvariantCulture);
}
