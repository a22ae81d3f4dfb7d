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
    /// <param name="isScaled">Whether it meets an unknown on its way, after which a plain length is no sine or cosine.</param>
    private Origin? Find(Value value, bool isScaled) => visited.Add((value, isScaled))
        ? budget.Step(() => Describe(value, isScaled) is { } description ? new(value, description) : Follow(value, isScaled), null)
        : null;

    private string? Describe(Value value, bool isScaled) => value switch
    {
        { Function: MathFunction.Dot } => AreFacesOfOneSolid(value[0], value[1]) ? null : "a dot product",
        { Function: MathFunction.Cross } => "a cross product",
        { Function: MathFunction.Length } when !isScaled || value[0].Function == MathFunction.Cross => "a length",
        { Function: MathFunction.Sqrt } when !isScaled && IsLengthOfVector(value) => "a length",
        { Kind: ValueKind.Member } when IsMatrixElement(value) => "a matrix element",
        { Kind: ValueKind.Component } => DescribeComponent(value[0], value.Index),
        { Kind: ValueKind.Divide } when value[1].Kind != ValueKind.Constant => DescribeQuotient(value[0], value[1]),
        { Kind: ValueKind.Loop, BackEdgeValue: { Kind: ValueKind.Add } sum } when sum[0] == value && Sums.FactorsOf(sum[1]).Factors.Length == 2 =>
            "a dot product",
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Negate } => Formulas.DescribeSum(value),
        _ => null,
    };

    private Origin? Follow(Value value, bool isScaled)
    {
        Origin? First(IEnumerable<Value?> sources, bool scales = false) =>
            sources.OfType<Value>().Select(source => Find(source, isScaled || scales)).FirstOrDefault(origin => origin is not null);

        bool hasConstant = value.Operands.Any(operand => operand.Kind == ValueKind.Constant);
        return value switch
        {
            { Kind: ValueKind.Negate } => First(value.Operands),
            { Kind: ValueKind.Choice } => First(value.Operands.Skip(1)),
            { Kind: ValueKind.Loop } => First([value[0], value.BackEdgeValue]),
            { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply } => First(value.Operands, scales: !hasConstant),
            { Kind: ValueKind.Divide } when value[1].Kind == ValueKind.Constant => First([value[0]]),
            { Function: MathFunction.Abs or MathFunction.Min or MathFunction.Max or MathFunction.Clamp } => First(value.Operands),
            { Function: MathFunction.Pow } when value[1].Kind == ValueKind.Constant => First([value[0]]),
            { Function: MathFunction.CopySign or MathFunction.Clamp01 } => First([value[0]]),
            { Function: MathFunction.None } => First([flow.LookInside(value)]),
            _ => null,
        };
    }

    private string? DescribeQuotient(Value dividend, Value divisor)
    {
        const string OverLengths = " over lengths";
        if (Formulas.IsLawOfCosines(dividend, divisor))
        {
            return "the law of cosines";
        }

        // A dot product less an offset is a distance from a plane, and no cosine however it is divided.
        return Find(dividend, isScaled: true) is { } origin && (origin.Value == dividend || Sums.TermsOf(dividend).Count == 1)
            ? origin.Description.Replace(OverLengths, "") + OverLengths
            : null;
    }

    private bool IsLengthOfVector(Value root) =>
        Norms.LegsOfLength(flow, root) is { Length: > 1 } legs && !legs.All(leg => Formulas.IsTrigonometric(flow.Values, leg));

    /// <summary>
    /// Whether two vectors are the normals of two planes that one object holds, as a frustum does. Their angle is set by how
    /// the object is built, and no caller can make them equal.
    /// </summary>
    private static bool AreFacesOfOneSolid(Value first, Value second)
    {
        static Value? PlaneOf(Value normal) =>
            normal is { Kind: ValueKind.Member, Operands.Length: 1 } && Words.Has(normal.Symbol, "normal") && Words.Has(normal[0].Type, "plane")
                ? normal[0]
                : null;

        return PlaneOf(first) is { Kind: ValueKind.Member, Operands.Length: 1 } one
            && PlaneOf(second) is { Kind: ValueKind.Member, Operands.Length: 1 } other
            && one != other
            && one[0] == other[0];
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
        ValueKind.Call when LibraryLookup.Has(vector.Symbol, MemberRole.RotatesDirection) => true,
        ValueKind.Call => vector is { Function: MathFunction.None, Symbol.Name: { } name }
            && (name.StartsWith("Transform", StringComparison.Ordinal) || name.StartsWith("Rotate", StringComparison.OrdinalIgnoreCase))
            && vector.Operands.Any(IsRotation),
        _ => false,
    };

    private static bool IsRotation(Value value) => value.IsQuaternion || IsMatrix(value.Type);

    private static bool IsMatrixElement(Value member) => NumberTypes.IsReal(member.Type)
        && (IsMatrix(member[0].Type) || (member.Symbol is { } element && ShapeNames.IsMatrix("", [ShapeNames.Key(element.Name)]))
            ? member.Operands.Length > 1 || member.Symbol is IFieldSymbol || member.Symbol?.Name.Any(char.IsDigit) == true
            : member[0].Type is IArrayTypeSymbol { Rank: 2 } && member.Operands.Skip(1).All(index => index.Kind == ValueKind.Constant));

    private static bool IsMatrix(ITypeSymbol? type) => type is not null && ShapeNames.IsMatrix(type.Name, []);
}
