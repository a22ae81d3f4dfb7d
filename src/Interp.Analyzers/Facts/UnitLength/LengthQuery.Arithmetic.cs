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
    private bool IsPlain(Value weight) => flow.Values.Expand(weight).Terms.SelectMany(term => term.Factors).All(factor =>
        factor.Kind is ValueKind.Input or ValueKind.Member && NumberTypes.IsReal(factor.Type) && !Words.Has(factor.Symbol, NormalizerWords));

    private LengthVerdict OfArithmetic(Value value)
    {
        if (value.Kind == ValueKind.Divide && value[1].Kind != ValueKind.Constant)
        {
            return value[1].Function == MathFunction.Length && value[1][0] == value[0] ? LengthVerdict.Unit
                : Of(value[0]).IsUnit && IsPlain(value[1]) ? Scaled
                : LengthVerdict.Unknown;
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

        bool isPlain = terms.SelectMany(term => term.Factors).All(factor => factor.Shape is not null || IsPlain(factor));
        return !isPlain || IsMixOfConstants(terms) ? LengthVerdict.Unknown
            : value.Kind == ValueKind.Subtract ? LengthVerdict.NotUnit("this is a difference")
            : Sum;
    }

    private LengthVerdict OfScaled(Term term)
    {
        Value tuple = term.Factors.First(factor => factor.Shape is not null);
        Value[] weights = [.. term.Factors.Where(factor => factor != tuple)];
        if (weights.Length == 0 && (Math.Abs(term.Coefficient) == 1 || IsConstant(tuple)))
        {
            return IsConstant(tuple) ? OfConstant(Math.Abs(term.Coefficient) * Norm(tuple.Operands)) : Of(tuple);
        }

        if (Math.Abs(term.Coefficient) < UnpackingScale && weights.Length == 0 && !Of(tuple).IsUnit)
        {
            return LengthVerdict.Unknown;
        }

        return weights.All(weight => IsPlain(weight) || (weight.Function == MathFunction.Length && Of(tuple).IsUnit))
            ? Scaled
            : LengthVerdict.Unknown;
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
            // Swapping and negating components keeps the length, and so may working one out from the others.
            LengthVerdict source = Of(copied[0][0]);
            return copied.Length == components.Length ? source
                : source.IsUnit && !components.Except(copied).Any(MayRestoreLength) ? Overwritten
                : LengthVerdict.Unknown;
        }

        if (Norm(components) >= 1)
        {
            return LengthVerdict.NotUnit($"its constant components alone have length {Format(Norm(components))}");
        }

        Polynomial[] sums = [.. components.Select(flow.Values.Expand)];
        bool isWeighted = copied.Length == 0 && Enumerable.Range(0, sums.Length).All(index => IsPlainlyWeighted(sums[index], index));
        bool isUnpacked = sums.All(sum => sum is { Degree: 1, Terms.Length: 1 } && Math.Abs(sum.Scale) < UnpackingScale);
        return !isWeighted || isUnpacked ? LengthVerdict.Unknown : sums[0].Terms.Length > 1 ? Sum : Scaled;
    }

    private static bool MayRestoreLength(Value component) => component.Kind == ValueKind.Choice
        || component.Parts().Any(part => part.Function is MathFunction.Sqrt or MathFunction.Abs or MathFunction.Cos or MathFunction.Clamp);

    /// <summary>Whether a component is made, with plain weights, of the like components of other tuples.</summary>
    private bool IsPlainlyWeighted(Polynomial component, int index) => component.Terms.Length > 0 && component.Terms.All(term =>
        term.Factors.Where(factor => !IsPlain(factor)).ToArray() is { Length: 1 } rest
            && rest[0].Kind == ValueKind.Component
            && rest[0].Index == index);
}
