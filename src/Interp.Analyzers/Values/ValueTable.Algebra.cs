using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;

namespace Interp.Analyzers.Values;

// Multiplying values out.
internal sealed partial class ValueTable
{
    /// <summary>Room for a product of two four-term sums, twice over. Anything larger stays one factor.</summary>
    private const int MaxTerms = 32;

    /// <summary>Room for a cubic in t times a weighted component.</summary>
    private const int MaxDegree = 6;

    private readonly Dictionary<Value, Polynomial> polynomials = [];

    /// <summary>The value as a sum of products. It works on scalars and tuples, and does not look into helpers or choices.</summary>
    public Polynomial Expand(Value value)
    {
        if (!polynomials.TryGetValue(value, out Polynomial result))
        {
            polynomials[value] = result = MultiplyOut(value) is { Terms.Length: <= MaxTerms, Degree: <= MaxDegree } expanded
                ? expanded
                : Polynomial.OfFactor(value);
        }

        return result;
    }

    private Polynomial? MultiplyOut(Value value) => value.Kind switch
    {
        ValueKind.Constant => Polynomial.Of(value.Number),
        ValueKind.Negate => Expand(value[0]).Times(-1),
        ValueKind.Add => Expand(value[0]).Plus(Expand(value[1])),
        ValueKind.Subtract => Expand(value[0]).Plus(Expand(value[1]).Times(-1)),
        ValueKind.Multiply when value.HasScalarOperand => Expand(value[0]).Times(Expand(value[1])),
        ValueKind.Divide when NumberTypes.IsScalar(value[1].Type) && !NumberTypes.IsInteger(value.Type) =>
            Expand(value[0]).Times(Reciprocal(value[1])),
        ValueKind.Call when value.Function == MathFunction.Pow && value[1].Is(2) => Expand(value[0]).Times(Expand(value[0])),
        ValueKind.Component when value[0].Kind != ValueKind.Choice && Distribute(value) is { } distributed => Expand(distributed),
        _ => null,
    };

    private Polynomial Reciprocal(Value divisor) => divisor.Kind == ValueKind.Constant && !divisor.Is(0)
        ? Polynomial.Of(1 / divisor.Number)
        : Polynomial.OfFactor(Arithmetic(ValueKind.Divide, real, Constant(1), divisor));
}
