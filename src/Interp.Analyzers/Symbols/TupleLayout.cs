using System.Runtime.CompilerServices;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Maps the members and constructor parameters of a vector or quaternion to its components.</summary>
internal static class TupleLayout
{
    private const string Axes = "xyzw";

    private static readonly ConditionalWeakTable<ISymbol, StrongBox<int[]?>> Members = new();

    /// <summary>
    /// The components that a member stands for: one, a swizzle such as <c>Xyz</c>, or a stored vector. Null for any other
    /// member.
    /// </summary>
    public static int[]? ComponentsOf(ISymbol member, ITypeSymbol? type)
    {
        if (TupleTypes.ShapeOf(member.ContainingType) is not { } shape)
        {
            return null;
        }

        return Members.TryGetValue(member, out StrongBox<int[]?> known) ? known.Value : FindAndKeep(shape, member, type);
    }

    /// <summary>The components that each parameter sets, or null unless together they set each component once.</summary>
    public static int[][]? ComponentsOf(IMethodSymbol constructor, TupleShape shape)
    {
        List<int[]> parts = [];
        int next = 0;
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            if (ComponentsSetBy(parameter, shape, next, constructor.Parameters.Length) is not { } part)
            {
                return null;
            }

            parts.Add(part);
            next = part.Contains(next) ? next + part.Length : next;
        }

        bool setsEachOnce = parts.SelectMany(part => part).OrderBy(index => index).SequenceEqual(Enumerable.Range(0, shape.Dimension));
        return setsEachOnce ? [.. parts] : null;
    }

    /// <summary>A parameter sets the component that it is named for, or else those from position <paramref name="next"/> on.</summary>
    private static int[]? ComponentsSetBy(IParameterSymbol parameter, TupleShape shape, int next, int parameterCount)
    {
        if (TupleTypes.ShapeOf(parameter.Type) is { } vector)
        {
            return [.. Enumerable.Range(next, vector.Dimension)];
        }

        if (shape.ComponentOf(parameter) is { } named)
        {
            return [named];
        }

        if (!NumberTypes.IsScalar(parameter.Type))
        {
            return null;
        }

        // The number in "Quaternion(axis, angle)" is not W, and the one in "Vector3(value)" is not X alone.
        bool isPositional = shape.IsQuaternion ? next == shape.Dimension - 1 && IsScalarPart(parameter.Name) : parameterCount > 1;
        return isPositional ? [next] : null;
    }

    private static bool IsScalarPart(string name) => ShapeNames.IsScalarPart(ShapeNames.Key(name).Replace("part", ""));

    private static int[]? FindAndKeep(TupleShape shape, ISymbol member, ITypeSymbol? type) =>
        Members.GetValue(member, _ => new(Find(shape, member, TupleTypes.ShapeOf(type)))).Value;

    private static int[]? Find(TupleShape shape, ISymbol member, TupleShape? part)
    {
        if (part is null)
        {
            return shape.ComponentOf(member) is { } index ? [index] : null;
        }

        string key = ShapeNames.Key(member.Name);
        if (shape.VectorPart is { } stored && key == ShapeNames.Key(stored.Name))
        {
            return [.. Enumerable.Range(0, part.Dimension)];
        }

        int[] swizzle = [.. key.Select(axis => Axes.IndexOf(axis))];
        return swizzle.Length == part.Dimension && swizzle.All(index => index >= 0 && index < shape.Dimension) ? swizzle : null;
    }
}
