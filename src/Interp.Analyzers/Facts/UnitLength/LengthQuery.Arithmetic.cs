using System.Globalization;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.UnitLength;

// The lengths of sums, of scaled values and of values that are put together from components.
internal sealed partial class LengthQuery
{
    /// <summary>A constant written to three digits, such as (0, 0.707, 0, 0.707), is unit.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>Packed components have at least seven bits, so a constant factor below this unpacks them, as 1 / 32767 does.</summary>
    private const double UnpackingScale = 0.01;

    /// <summary>A factor with such a name may be exactly what makes or keeps the value unit.</summary>
    private static readonly string[] NormalizerWords = ["inv*", "recip*", "norm*", "sign", "sin", "sine", "cos", "cosine"];

    private static readonly LengthVerdict Sum = LengthVerdict.NotUnit("this is a sum");
    private static readonly LengthVerdict Scaled = LengthVerdict.NotUnit("this value has been scaled");
    private static readonly LengthVerdict Overwritten = LengthVerdict.NotUnit("a component was written after it was normalised");

    private static LengthVerdict OfConstant(double length) => length switch
    {
        0 => LengthVerdict.Zero,
        >= 1 - Tolerance and <= 1 + Tolerance => LengthVerdict.Unit,
        _ => LengthVerdict.NotUnit($"this constant has length {Format(length)}"),
    };

    private static string Format(double length) => length.ToString("G4", CultureInfo.InvariantCulture);

    private static bool IsConstant(Value tuple) =>
        tuple.Kind == ValueKind.Tuple && tuple.Operands.All(part => part.Kind == ValueKind.Constant);

    /// <summary>The length of those components that are constants.</summary>
    private static double Norm(Value[] components) => Math.Sqrt(components.Sum(component => component.Number * component.Number));

    /// <summary>Whether a weight is made of numbers from outside, and is not worked out like a sine or a reciprocal length.</summary>
    private bool IsArbitrary(Value weight) => flow.Values.Expand(weight).Terms.SelectMany(term => term.Factors).All(factor =>
        factor.Kind is ValueKind.Input or ValueKind.Member && NumberTypes.IsReal(factor.Type) && !Words.Has(factor.Symbol, NormalizerWords));

    private LengthVerdict OfArithmetic(Value value)
    {
        if (value.Kind == ValueKind.Divide && value[1].Kind != ValueKind.Constant)
        {
            return OfQuotient(value[0], value[1]);
        }

        List<Term> terms = Sums.TermsOf(value);
        if (terms.Any(term => term.Factors.Count(factor => factor.Shape is not null) != 1))
        {
            return LengthVerdict.Unknown;
        }

        if (terms.Count == 1)
        {
            return OfScaled(terms[0]);
        }

        bool hasArbitraryWeights = terms.SelectMany(term => term.Factors).All(factor => factor.Shape is not null || IsArbitrary(factor));
        if (!hasArbitraryWeights || IsMixOfConstants(terms))
        {
            return LengthVerdict.Unknown;
        }

        return value.Kind == ValueKind.Subtract ? LengthVerdict.NotUnit("this is a difference") : Sum;
    }

    private LengthVerdict OfQuotient(Value tuple, Value divisor)
    {
        if (divisor.Function == MathFunction.Length && divisor[0] == tuple)
        {
            return LengthVerdict.Unit;
        }

        return Of(tuple).IsUnit && IsArbitrary(divisor) ? Scaled : LengthVerdict.Unknown;
    }

    private LengthVerdict OfScaled(Term term)
    {
        Value tuple = term.Factors.First(factor => factor.Shape is not null);
        Value[] weights = [.. term.Factors.Where(factor => factor != tuple)];
        if (weights.Length == 0)
        {
            return OfConstantMultiple(tuple, Math.Abs(term.Coefficient));
        }

        bool ChangesLength(Value weight) => IsArbitrary(weight) || (weight.Function == MathFunction.Length && Of(tuple).IsUnit);
        return weights.All(ChangesLength) ? Scaled : LengthVerdict.Unknown;
    }

    private LengthVerdict OfConstantMultiple(Value tuple, double scale)
    {
        if (IsConstant(tuple))
        {
            return OfConstant(scale * Norm(tuple.Operands));
        }

        if (scale == 1)
        {
            return Of(tuple);
        }

        bool mayUnpack = scale < UnpackingScale && !Of(tuple).IsUnit;
        return mayUnpack ? LengthVerdict.Unknown : Scaled;
    }

    /// <summary>Such a mix as <c>(UnitX + UnitY) * 0.7071f</c> may well have been chosen to be unit.</summary>
    private static bool IsMixOfConstants(List<Term> terms) =>
        terms.Any(term => Math.Abs(term.Coefficient) != 1)
        && terms.All(term =>
            term.Factors.All(factor => IsConstant(factor) || factor is { Kind: ValueKind.Input, Symbol.IsStatic: true, Shape: not null }));

    private LengthVerdict OfComponents(Value[] components)
    {
        if (components.All(component => component.Kind == ValueKind.Constant))
        {
            return OfConstant(Norm(components));
        }

        IEnumerable<Value> unsigned = components.Select(part => part.Kind == ValueKind.Negate ? part[0] : part);
        Value[] copied = [.. unsigned.Where(part => part.Kind == ValueKind.Component).Distinct()];
        if (copied.Length > 0 && copied.All(part => part[0] == copied[0][0]) && copied[0][0].Shape?.Dimension == components.Length)
        {
            return OfCopy(components, copied);
        }

        if (Norm(components) >= 1)
        {
            return LengthVerdict.NotUnit($"its constant components alone have length {Format(Norm(components))}");
        }

        Polynomial[] sums = [.. components.Select(flow.Values.Expand)];
        bool isWeighted = copied.Length == 0 && Enumerable.Range(0, sums.Length).All(index => IsWeightedSum(sums[index], index));
        bool isUnpacked = sums.All(sum => sum is { Degree: 1, Terms.Length: 1 } && Math.Abs(sum.Scale) < UnpackingScale);
        if (!isWeighted || isUnpacked)
        {
            return LengthVerdict.Unknown;
        }

        return sums[0].Terms.Length > 1 ? Sum : Scaled;
    }

    /// <summary>Swapping and negating one tuple's components keeps its length, and so may working one out from the others.</summary>
    private LengthVerdict OfCopy(Value[] components, Value[] copied)
    {
        LengthVerdict source = Of(copied[0][0]);
        if (copied.Length == components.Length)
        {
            return source;
        }

        return source.IsUnit && !components.Except(copied).Any(MayRestoreLength) ? Overwritten : LengthVerdict.Unknown;
    }

    private static bool MayRestoreLength(Value component) => component.Kind == ValueKind.Choice
        || component.Parts().Any(part => part.Function is MathFunction.Sqrt or MathFunction.Abs or MathFunction.Cos or MathFunction.Clamp);

    /// <summary>Whether a component is a weighted sum of the same component of other tuples, as in <c>a.X * s + b.X * t</c>.</summary>
    private bool IsWeightedSum(Polynomial component, int index) => component.Terms.Length > 0 && component.Terms.All(term =>
    {
        Value[] weighted = [.. term.Factors.Where(factor => !IsArbitrary(factor))];
        return weighted.Length == 1 && weighted[0].Kind == ValueKind.Component && weighted[0].Index == index;
    });
}
