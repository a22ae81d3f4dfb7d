using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Traces the argument of an arc cosine or sine back to a computation that is known to round past ±1.</summary>
internal sealed class OriginQuery(MethodFlow flow)
{
    private readonly QueryBudget budget = new();
    private readonly HashSet<(Value, bool)> visited = [];

    public Origin? Find(Value value) => Find(value, isScaled: false);

    /// <param name="value">The value to trace.</param>
    /// <param name="isScaled">Whether an unknown number is multiplied or added on the way, as in <c>v.Length() * k</c>.</param>
    private Origin? Find(Value value, bool isScaled)
    {
        if (!visited.Add((value, isScaled)))
        {
            return null;
        }

        return budget.Step(() => Describe(value, isScaled) is { } description ? new(value, description) : Follow(value, isScaled), null);
    }

    /// <summary>What a value is, if it is itself such a computation.</summary>
    private string? Describe(Value value, bool isScaled) => value switch
    {
        { Function: MathFunction.Dot } when !AreFacesOfOneSolid(value[0], value[1]) => "a dot product",
        { Function: MathFunction.Cross } => "a cross product",
        { Function: MathFunction.Length } when !isScaled || value[0].Function == MathFunction.Cross => "a length",
        { Function: MathFunction.Sqrt } when !isScaled && IsLengthOfVector(value) => "a length",
        { Kind: ValueKind.Member } when IsMatrixElement(value) => "a matrix element",
        { Kind: ValueKind.Component } => DescribeComponent(value[0], value.Index),
        { Kind: ValueKind.Divide } when value[1].Kind != ValueKind.Constant => DescribeQuotient(value[0], value[1]),
        { Kind: ValueKind.Loop } when SumsProducts(value) => "a dot product",
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Negate } => Formulas.DescribeSum(value),
        _ => null,
    };

    /// <summary>Whether a loop's variable is updated as in <c>dot += a[i] * b[i]</c>.</summary>
    private static bool SumsProducts(Value loop) =>
        loop.BackEdgeValue is { Kind: ValueKind.Add } sum && sum[0] == loop && Sums.FactorsOf(sum[1]).Factors.Length == 2;

    /// <summary>The first origin among the values that this one is computed from.</summary>
    private Origin? Follow(Value value, bool isScaled)
    {
        bool isArithmetic = value.Kind is ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply;
        bool scales = isArithmetic && value.Operands.All(operand => operand.Kind != ValueKind.Constant);
        foreach (Value source in SourcesOf(value))
        {
            if (Find(source, isScaled || scales) is { } origin)
            {
                return origin;
            }
        }

        return null;
    }

    /// <summary>The operands whose rounding is passed on to a value.</summary>
    private IEnumerable<Value> SourcesOf(Value value) => value switch
    {
        { Kind: ValueKind.Negate or ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply } => value.Operands,
        { Kind: ValueKind.Choice } => value.Operands.Skip(1),
        { Kind: ValueKind.Loop, BackEdgeValue: { } next } => [value[0], next],
        { Kind: ValueKind.Loop } => [value[0]],
        { Kind: ValueKind.Divide } or { Function: MathFunction.Pow } when value[1].Kind == ValueKind.Constant => [value[0]],
        { Function: MathFunction.Abs or MathFunction.Min or MathFunction.Max or MathFunction.Clamp } => value.Operands,
        { Function: MathFunction.CopySign or MathFunction.Clamp01 } => [value[0]],
        { Function: MathFunction.None } when flow.LookInside(value) is { } inside => [inside],
        _ => [],
    };

    private string? DescribeQuotient(Value dividend, Value divisor)
    {
        const string OverLengths = " over lengths";
        if (Formulas.IsLawOfCosines(dividend, divisor))
        {
            return "the law of cosines";
        }

        if (Find(dividend, isScaled: true) is not { } origin)
        {
            return null;
        }

        // "Dot(normal, point) - offset" is a distance from a plane, which is no cosine however it is divided.
        bool hasOffset = origin.Value != dividend && Sums.TermsOf(dividend).Count != 1;
        return hasOffset ? null : origin.Description.Replace(OverLengths, "") + OverLengths;
    }

    private bool IsLengthOfVector(Value root) =>
        Norms.ComponentsOfLength(flow, root) is { Length: > 1 } components
        && !components.All(component => Formulas.IsTrigonometric(flow.Values, component));

    /// <summary>
    /// Whether two vectors are the normals of two planes that one object holds, as a frustum does. Their angle is set by how
    /// the object is built, and no caller can make them equal.
    /// </summary>
    private bool AreFacesOfOneSolid(Value first, Value second)
    {
        if (StoredPlaneOf(first) is not { } one || StoredPlaneOf(second) is not { } other)
        {
            return false;
        }

        return one != other && one[0] == other[0];
    }

    /// <summary>The <c>frustum.Top</c> of <c>frustum.Top.Normal</c>; null for any other value.</summary>
    private Value? StoredPlaneOf(Value normal)
    {
        static bool IsFieldOrProperty(Value value) => value is { Kind: ValueKind.Member, Operands.Length: 1 };
        if (!IsFieldOrProperty(normal) || !Words.Has(normal.Symbol, "normal"))
        {
            return null;
        }

        // Maths libraries pass a plane by "ref" to save a copy, and the flow engine then takes it for changed.
        Value plane = normal[0];
        while (plane is { Kind: ValueKind.Call, Index: >= 0, Symbol: IMethodSymbol callee }
            && Array.IndexOf(flow.Compilation.CalleeOf(callee).InputSlots, plane.Index) is >= 0 and int operand)
        {
            plane = plane[operand];
        }

        return IsFieldOrProperty(plane) && Words.Has(plane.Type, "plane") ? plane : null;
    }

    private static string? DescribeComponent(Value tuple, int index) => tuple switch
    {
        _ when tuple.IsQuaternionProduct => index == QuaternionTypes.W ? "the W of a quaternion product" : null,
        { Function: MathFunction.Cross } => "a component of a cross product",
        { Kind: ValueKind.Member, IsQuaternion: false } when IsMatrix(tuple[0].Type) => "a matrix element",
        { IsQuaternion: false } when IsRotatedAxis(tuple) => "a component of a rotated axis",
        _ => null,
    };

    private static bool IsRotatedAxis(Value vector) => vector.Kind switch
    {
        ValueKind.Member => vector.Symbol is IPropertySymbol axis && AxisNames.Contains(axis.Name),
        ValueKind.Multiply => vector.Operands.Any(IsRotation),
        ValueKind.Call => RotatesVector(vector),
        _ => false,
    };

    private static bool RotatesVector(Value call)
    {
        if (LibraryLookup.Has(call.Symbol, MemberRole.RotatesDirection))
        {
            return true;
        }

        if (call is not { Function: MathFunction.None, Symbol.Name: { } name })
        {
            return false;
        }

        bool isNamedSo = name.StartsWith("Transform", StringComparison.Ordinal) || name.StartsWith("Rotate", StringComparison.OrdinalIgnoreCase);
        return isNamedSo && call.Operands.Any(IsRotation);
    }

    private static bool IsRotation(Value value) => value.IsQuaternion || IsMatrix(value.Type);

    /// <summary>Whether a value is read as <c>m.M21</c>, <c>m[2, 1]</c> or <c>array[2, 1]</c>.</summary>
    private static bool IsMatrixElement(Value member)
    {
        if (!NumberTypes.IsReal(member.Type))
        {
            return false;
        }

        ITypeSymbol? owner = member[0].Type;
        bool isNamedAsElement = member.Symbol is { } element && ShapeNames.IsMatrix("", [ShapeNames.Key(element.Name)]);
        if (!IsMatrix(owner) && !isNamedAsElement)
        {
            return owner is IArrayTypeSymbol { Rank: 2 } && member.Operands.Skip(1).All(index => index.Kind == ValueKind.Constant);
        }

        // A matrix has other real properties too, such as its determinant.
        bool isIndexed = member.Operands.Length > 1;
        bool isNumbered = member.Symbol?.Name.Any(char.IsDigit) == true;
        return isIndexed || isNumbered || member.Symbol is IFieldSymbol;
    }

    private static bool IsMatrix(ITypeSymbol? type) => type is not null && ShapeNames.IsMatrix(type.Name, []);
}
