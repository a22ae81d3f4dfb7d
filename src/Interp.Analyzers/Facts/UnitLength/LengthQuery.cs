using System.Globalization;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts;

/// <summary>Works out whether a vector or quaternion has unit length where <paramref name="known"/> holds.</summary>
internal sealed class LengthQuery(MethodFacts facts, Conditions known)
{
    /// <summary>A constant written to three digits, such as (0, 0.707, 0, 0.707), is unit.</summary>
    private const double Tolerance = 1e-3;

    private static readonly string[] FactoryWords = ["Create", "From", "Euler", "Axis", "Look", "Rotat"];

    /// <summary>A factor with such a name may be exactly what makes or keeps the value unit.</summary>
    private static readonly string[] NormalizerWords = ["inv", "recip", "norm", "sign", "sin", "cos"];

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

    private static bool HasWord(ISymbol? symbol, string[] words) =>
        symbol is not null && words.Any(word => symbol.Name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    /// <summary>Whether a weight is a number from outside, and not something worked out, such as a sine or a reciprocal length.</summary>
    private static bool IsPlain(Value weight) => weight.Kind switch
    {
        ValueKind.Constant => true,
        ValueKind.Input or ValueKind.Member => !HasWord(weight.Symbol, NormalizerWords) && !NumberTypes.IsInteger(weight.Type),
        ValueKind.Add or ValueKind.Subtract => weight.Operands.All(operand => operand.Operands.Length <= 1 && IsPlain(operand)),
        _ => false,
    };

    private static LengthVerdict OfConstant(double length) => length switch
    {
        0 => LengthVerdict.Zero,
        >= 1 - Tolerance and <= 1 + Tolerance => LengthVerdict.Unit,
        _ => LengthVerdict.NotUnit($"this constant has length {length.ToString("G4", CultureInfo.InvariantCulture)}"),
    };

    private LengthVerdict Compute(Value value) => value switch
    {
        _ when UnitContracts.IsDeclaredUnit(value) || known.Any(condition => TestsForUnit(condition, value)) => LengthVerdict.Unit,
        { Function: MathFunction.Normalize or MathFunction.Nlerp } => LengthVerdict.Unit,
        { Function: MathFunction.Slerp } => value.IsQuaternion || UnitContracts.GeneratedKindOf(value) == BlendKind.Direction ? LengthVerdict.Unit : LengthVerdict.Unknown,
        { Function: MathFunction.Lerp } => OfLerp(value),
        { Kind: ValueKind.Negate } or { Function: MathFunction.Conjugate or MathFunction.Inverse } => Of(value[0]),
        { Kind: ValueKind.Multiply } or { Function: MathFunction.Concatenate } when value.Operands.Any(operand => operand.IsQuaternion)
            && value.Operands.All(operand => operand.Shape is not null) => OfProduct(Of(value[0]), Of(value[1])),
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide } => OfArithmetic(value),
        { Kind: ValueKind.Tuple } => OfComponents(value.Operands),
        { Kind: ValueKind.Choice } => OfChoice(value[0], value[1], value[2]),
        { Kind: ValueKind.Loop } => OfEither(Of(value[0]), value.Carried is { } carried ? Of(carried) : LengthVerdict.Unknown),
        _ when facts.LookInside(value) is { } inside && Of(inside) is var length && length != LengthVerdict.Unknown => length,
        _ => OfLibrary(value),
    };

    /// <summary>Whether a condition is <c>IsNormalized</c>, or compares the value's length with a number near 1.</summary>
    private static bool TestsForUnit(Value condition, Value value) =>
        condition.Contains(value) && condition.Parts().Any(part =>
            (part.Symbol?.Name is "IsNormalized" or "IsUnit" && condition.Kind != ValueKind.Not)
            || (part.Operands.Any(operand => operand.Function is MathFunction.Length or MathFunction.LengthSquared && operand[0] == value)
                && part.Operands.Any(operand => operand is { Kind: ValueKind.Constant, Number: > 0.9 and < 1.1 })));

    private static LengthVerdict OfLibrary(Value value) => value switch
    {
        { Kind: ValueKind.Input, Symbol: { IsStatic: true, DeclaringSyntaxReferences.IsEmpty: true } constant } => ShapeNames.Key(constant.Name) switch
        {
            "zero" => LengthVerdict.Zero,
            "one" when value.Shape is { IsQuaternion: false } shape => OfConstant(Math.Sqrt(shape.Dimension)),
            string name => name == "identity" || AxisNames.Contains(name) ? LengthVerdict.Unit : LengthVerdict.Unknown,
        },
        { Kind: ValueKind.Call, IsQuaternion: true } when HasWord(value.Symbol, FactoryWords) => LengthVerdict.Unit,
        _ => LengthVerdict.Unknown,
    };

    /// <summary>Every engine's quaternion Lerp normalises. A project's own may, and the generated one does not.</summary>
    private LengthVerdict OfLerp(Value lerp)
    {
        bool isRaw = !lerp.IsQuaternion
            || UnitContracts.GeneratedKindOf(lerp) is not null
            || (lerp.Symbol is IMethodSymbol method && TupleShape.Of(method.Parameters[0].Type) is { IsQuaternion: false });
        bool isVisible = UnitContracts.GeneratedKindOf(lerp) is null && facts.LookInside(lerp) is not null;
        return (isVisible ? Of(facts.LookInside(lerp)!).Fault is not null : isRaw)
            ? LengthVerdict.NotUnit("this is a Lerp, which is not normalised")
            : isVisible ? Of(facts.LookInside(lerp)!) : LengthVerdict.Unit;
    }

    private static LengthVerdict OfProduct(LengthVerdict left, LengthVerdict right) => (left.Fault, right.Fault) switch
    {
        (null, null) => left.IsUnit && right.IsUnit ? LengthVerdict.Unit : LengthVerdict.Unknown,
        (null, _) => right,
        (_, null) => left,
        _ => LengthVerdict.Unknown,
    };

    private LengthVerdict OfArithmetic(Value value)
    {
        if (value.Kind == ValueKind.Divide && value[1].Kind != ValueKind.Constant)
        {
            return value[1].Function == MathFunction.Length && value[1][0] == value[0] ? LengthVerdict.Unit : LengthVerdict.Unknown;
        }

        List<Term> terms = Sums.TermsOf(value);
        if (terms.Any(term => term.Factors.Count(factor => !IsPlain(factor) || factor.Shape is not null) != 1 || !term.Factors.Any(factor => factor.Shape is not null)))
        {
            return LengthVerdict.Unknown;
        }

        if (terms.Count > 1)
        {
            return IsConstantSum(terms) ? LengthVerdict.Unknown : LengthVerdict.NotUnit(value.Kind == ValueKind.Subtract ? "this is a difference" : "this is a sum");
        }

        Value tuple = terms[0].Factors.First(factor => factor.Shape is not null);
        return terms[0] switch
        {
            _ when tuple == value => LengthVerdict.Unknown,
            { Factors.Length: 1, Coefficient: 1 or -1 } => Of(tuple),
            { Factors.Length: 1 } when IsConstant(tuple) => OfConstant(Math.Abs(terms[0].Coefficient) * Norm(tuple.Operands)),
            _ => LengthVerdict.NotUnit("this value has been scaled"),
        };
    }

    /// <summary>A mix of constants, such as <c>(UnitX + UnitY) * 0.7071f</c>, may well have been chosen to be unit.</summary>
    private static bool IsConstantSum(List<Term> terms) =>
        terms.Any(term => Math.Abs(term.Coefficient) != 1)
        && terms.All(term => term.Factors.All(factor => IsConstant(factor) || factor is { Kind: ValueKind.Input, Symbol.IsStatic: true, Shape: not null }));

    private static bool IsConstant(Value tuple) => tuple.Kind == ValueKind.Tuple && tuple.Operands.All(component => component.Kind == ValueKind.Constant);

    private static double Norm(Value[] constants) => Math.Sqrt(constants.Sum(constant => constant.Number * constant.Number));

    private LengthVerdict OfComponents(Value[] components)
    {
        if (components.All(component => component.Kind == ValueKind.Constant))
        {
            return OfConstant(Norm(components));
        }

        Value[] kept = [.. components.Select(part => part.Kind == ValueKind.Negate ? part[0] : part).Where(part => part.Kind == ValueKind.Component).Distinct()];
        if (kept.Length == 0)
        {
            return IsPlainSum(components) ? LengthVerdict.NotUnit("this is a sum") : LengthVerdict.Unknown;
        }

        Value source = kept[0][0];
        if (kept.Any(part => part[0] != source) || source.Shape?.Dimension != components.Length)
        {
            return LengthVerdict.Unknown;
        }

        // Swapping and negating components keeps the length, and so may working one out from the others.
        return kept.Length == components.Length ? Of(source)
            : Of(source).IsUnit && !components.Except(kept).Any(MayRestoreLength) ? LengthVerdict.NotUnit("a component was written after it was normalised")
            : LengthVerdict.Unknown;
    }

    private static bool MayRestoreLength(Value component) =>
        component.Kind == ValueKind.Choice || component.Parts().Any(part => part.Function is MathFunction.Sqrt or MathFunction.Abs or MathFunction.Cos or MathFunction.Clamp);

    /// <summary>Whether each component is a plainly weighted sum of the like components of other tuples.</summary>
    private bool IsPlainSum(Value[] components) => components.Select(facts.Values.Expand).Select((sum, index) => sum.Terms.Length > 1 && sum.Terms.All(term =>
        term.Factors.Where(factor => !IsPlain(factor)).ToArray() is { Length: 1 } rest && rest[0].Kind == ValueKind.Component && rest[0].Index == index)).All(isSum => isSum);

    private LengthVerdict OfChoice(Value condition, Value whenTrue, Value whenFalse)
    {
        if (known.Contains(condition) || known.Contains(facts.Values.Not(condition)))
        {
            return Of(known.Contains(condition) ? whenTrue : whenFalse);
        }

        // "Normalise it unless it is unit, or too short" leaves one path as it was, on purpose.
        LengthVerdict either = OfEither(Of(whenTrue), Of(whenFalse));
        bool isRepair = Of(whenTrue).Fault is null != Of(whenFalse).Fault is null && condition.Contains(Of(whenTrue).Fault is null ? whenFalse : whenTrue);
        return isRepair ? LengthVerdict.Unknown : either;
    }

    /// <summary>A zero on one path only is usually a placeholder that the code never uses.</summary>
    private static LengthVerdict OfEither(LengthVerdict first, LengthVerdict second) => first == second
        ? first
        : new[] { first, second }.FirstOrDefault(length => length.Fault is not null && length != LengthVerdict.Zero) ?? LengthVerdict.Unknown;
}
