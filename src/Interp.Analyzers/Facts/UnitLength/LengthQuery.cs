using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.UnitLength;

/// <summary>Works out whether a vector or quaternion has unit length where <paramref name="conditions"/> hold.</summary>
internal sealed partial class LengthQuery(MethodFlow flow, PathConditions conditions)
{
    /// <summary>A quaternion from a method with such a name is a rotation that was built from something else.</summary>
    private static readonly string[] FactoryWords = ["euler*", "yaw", "look*", "rotat*", "matrix"];

    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, LengthVerdict> lengths = [];

    public LengthVerdict Of(Value value)
    {
        if (!lengths.TryGetValue(value, out LengthVerdict length))
        {
            // A loop refers to itself, and is unknown until it has been worked out.
            lengths[value] = LengthVerdict.Unknown;
            lengths[value] = length = budget.Step(() => Compute(value), LengthVerdict.Unknown);
        }

        return length;
    }

    private LengthVerdict Compute(Value value) => value switch
    {
        _ when UnitContracts.IsDeclaredUnit(value) || conditions.Any(condition => TestsForUnit(condition, value)) => LengthVerdict.Unit,
        { Function: MathFunction.Normalize or MathFunction.Nlerp } => LengthVerdict.Unit,
        { Function: MathFunction.Slerp } when value.IsQuaternion || UnitContracts.GeneratedKindOf(value) == InterpolationKind.Direction =>
            LengthVerdict.Unit,
        { Function: MathFunction.Slerp } => LengthVerdict.Unknown,
        { Function: MathFunction.Lerp } => OfLerp(value),
        { Kind: ValueKind.Negate } or { Function: MathFunction.Conjugate or MathFunction.Inverse } => Of(value[0]),
        { Kind: ValueKind.Multiply } or { Function: MathFunction.Concatenate } when value.Operands.Any(operand => operand.IsQuaternion)
            && value.Operands.All(operand => operand.Shape is not null) => OfProduct(Of(value[0]), Of(value[1])),
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide } => OfArithmetic(value),
        { Kind: ValueKind.Tuple } => OfComponents(value.Operands),
        { Kind: ValueKind.Choice } => OfChoice(value[0], value[1], value[2]),
        { Kind: ValueKind.Loop } => OfEither(Of(value[0]), value.BackEdgeValue is { } backEdge ? Of(backEdge) : LengthVerdict.Unknown),
        _ when flow.LookInside(value) is { } inside && OfHelper(value, inside) is var length && length != LengthVerdict.Unknown => length,
        _ => OfLibrary(value),
    };

    /// <summary>
    /// A helper that gives a value of another length on some paths only, as a parser does for bad input, may tell its caller so
    /// by other means.
    /// </summary>
    private LengthVerdict OfHelper(Value use, Value inside)
    {
        LengthVerdict length = Of(inside);
        if (length.Fault is null || length == LengthVerdict.Zero)
        {
            return length;
        }

        if (HasPathWithoutFault(inside))
        {
            return LengthVerdict.Unknown;
        }

        return use.Kind == ValueKind.Call ? LengthVerdict.NotUnit($"the result of '{NameOf(use.Symbol!)}' has another length") : length;
    }

    private static string NameOf(ISymbol method) =>
        method is IMethodSymbol { MethodKind: MethodKind.Constructor } ? method.ContainingType.Name : method.Name;

    private bool HasPathWithoutFault(Value value) =>
        budget.Step(() => value.Kind == ValueKind.Choice ? value.Operands.Skip(1).Any(HasPathWithoutFault) : Of(value).Fault is null, true);

    /// <summary>Whether a condition is <c>IsNormalized</c>, or compares the value's length with a number near 1.</summary>
    private static bool TestsForUnit(Value condition, Value value)
    {
        if (!condition.Contains(value))
        {
            return false;
        }

        bool IsLength(Value operand) => operand.Function is MathFunction.Length or MathFunction.LengthSquared && operand[0] == value;
        static bool IsNearOne(Value operand) => operand is { Kind: ValueKind.Constant, Number: > 0.9 and < 1.1 };
        bool asksByName = condition.Kind != ValueKind.Not && condition.Parts().Any(part => part.Symbol?.Name is "IsNormalized" or "IsUnit");
        return asksByName || condition.Parts().Any(part => part.Operands.Any(IsLength) && part.Operands.Any(IsNearOne));
    }

    private LengthVerdict OfLibrary(Value value)
    {
        if (value is { Kind: ValueKind.Call, IsQuaternion: true })
        {
            return OfFactory(value);
        }

        if (value is not { Kind: ValueKind.Input, Symbol: { IsStatic: true, DeclaringSyntaxReferences.IsEmpty: true } constant })
        {
            return LengthVerdict.Unknown;
        }

        return ShapeNames.Key(constant.Name) switch
        {
            "zero" => LengthVerdict.Zero,
            "one" when value is { IsQuaternion: false, Shape: { } shape } => OfConstant(Math.Sqrt(shape.Dimension)),
            string name => name == "identity" || AxisNames.Contains(name) ? LengthVerdict.Unit : LengthVerdict.Unknown,
        };
    }

    private LengthVerdict OfFactory(Value call)
    {
        if (!LibraryLookup.Has(call.Symbol, MemberRole.AxisAngleFactory))
        {
            return Words.Has(call.Symbol, FactoryWords) ? LengthVerdict.Unit : LengthVerdict.Unknown;
        }

        if (LibraryLookup.LibraryOf(call.Symbol).NormalizesAxis)
        {
            return LengthVerdict.Unit;
        }

        LengthVerdict axis =
            call.Operands.FirstOrDefault(operand => operand.Shape is not null) is { } given ? Of(given) : LengthVerdict.Unknown;
        return axis.Fault is null ? axis : LengthVerdict.NotUnit($"'{call.Symbol!.Name}' is given an axis of another length");
    }

    /// <summary>Every engine's quaternion Lerp normalises. A project's own may, and the generated one does not.</summary>
    private LengthVerdict OfLerp(Value lerp)
    {
        LengthVerdict raw = LengthVerdict.NotUnit("this is a Lerp, which is not normalised");
        if (UnitContracts.GeneratedKindOf(lerp) is not null)
        {
            return raw;
        }

        if (flow.LookInside(lerp) is { } inside)
        {
            return Of(inside).Fault is null ? Of(inside) : raw;
        }

        return lerp.IsQuaternion ? LengthVerdict.Unit : raw;
    }

    private static LengthVerdict OfProduct(LengthVerdict left, LengthVerdict right) => (left.Fault, right.Fault) switch
    {
        (null, null) => left.IsUnit && right.IsUnit ? LengthVerdict.Unit : LengthVerdict.Unknown,
        (null, _) => right,
        (_, null) => left,
        _ => LengthVerdict.Unknown,
    };

    private LengthVerdict OfChoice(Value condition, Value whenTrue, Value whenFalse)
    {
        if (conditions.Contains(condition))
        {
            return Of(whenTrue);
        }

        if (conditions.Contains(flow.Values.Not(condition)))
        {
            return Of(whenFalse);
        }

        // "if (v.Length() > epsilon) v.Normalize();" tests the value, and leaves it as it was on one path on purpose.
        Value[] faulty = [.. new[] { whenTrue, whenFalse }.Where(branch => Of(branch).Fault is not null)];
        bool isNormalizedIfNeeded = faulty.Length == 1 && condition.Contains(faulty[0]);
        return isNormalizedIfNeeded ? LengthVerdict.Unknown : OfEither(Of(whenTrue), Of(whenFalse));
    }

    /// <summary>A zero on one path only is usually a placeholder that the code never uses.</summary>
    private static LengthVerdict OfEither(LengthVerdict first, LengthVerdict second)
    {
        static bool IsWrongLength(LengthVerdict length) => length.Fault is not null && length != LengthVerdict.Zero;
        if (first == second || IsWrongLength(first))
        {
            return first;
        }

        return IsWrongLength(second) ? second : LengthVerdict.Unknown;
    }
}
