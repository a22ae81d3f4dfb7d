using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Why a weight cannot go smoothly from 0 to 1.</summary>
internal enum WeightFlaw
{
    /// <summary><c>i / count</c> on integers, which is 0 until it is 1.</summary>
    IntegerDivision,

    /// <summary><c>span.Seconds</c>, where <c>TotalSeconds</c> was meant.</summary>
    TimeComponent,

    /// <summary>A constant above 1, for a lerp that clamps its weight.</summary>
    PastTheEnd,
}

/// <summary>A flawed weight, and the expression that is to blame.</summary>
internal sealed record StuckWeight(WeightFlaw Flaw, IOperation Cause);

/// <summary>Finds the weights of lerps that cannot move as they were meant to.</summary>
internal static class StuckWeights
{
    /// <summary>How many of each digit group of a <c>TimeSpan</c> make one of the next.</summary>
    private static readonly Dictionary<string, double> Periods = new()
    {
        [nameof(TimeSpan.Milliseconds)] = 1000,
        [nameof(TimeSpan.Seconds)] = 60,
        [nameof(TimeSpan.Minutes)] = 60,
        [nameof(TimeSpan.Hours)] = 24,
    };

    public static IEnumerable<StuckWeight> In(MethodFlow flow) => LerpSite.In(flow)
        .Select(lerp => OfConstant(lerp) ?? OfVariable(flow, lerp))
        .OfType<StuckWeight>()
        .GroupBy(stuck => stuck.Cause.Syntax, (_, same) => same.First());

    /// <summary>Whether an operation divides integers, and its result then becomes a real number that may be a weight.</summary>
    public static bool IsTruncatingDivision(IOperation operation)
    {
        if (operation is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } || !NumberTypes.IsInteger(operation.Type))
        {
            return false;
        }

        IOperation? outer = operation.Parent;
        while (outer is IBinaryOperation { OperatorKind: not BinaryOperatorKind.Add } && NumberTypes.IsInteger(outer.Type))
        {
            outer = outer.Parent;
        }

        return outer is IConversionOperation && NumberTypes.IsReal(outer.Type) && !IsUsedAsCoordinate(outer.Parent);
    }

    /// <summary>Half a width goes into a sum or a constructor, where a weight goes into a product, a variable, a clamp or a lerp.</summary>
    private static bool IsUsedAsCoordinate(IOperation? use) =>
        use is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } or IArgumentOperation { Parent: IObjectCreationOperation };

    private static StuckWeight? OfConstant(LerpSite lerp)
    {
        if (lerp.Site.Operation is not IInvocationOperation call
            || call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).LastOrDefault(argument => NumberTypes.IsReal(argument.Parameter?.Type))?.Value is not { } weight)
        {
            return null;
        }

        if (lerp.Weight.Coefficient == 0 && weight.DescendantsAndSelf().FirstOrDefault(IsFractionLostToZero) is { } division)
        {
            return new(WeightFlaw.IntegerDivision, division);
        }

        bool isPastTheEnd = lerp.Weight is { Factors.Length: 0, Coefficient: > 1 } && weight.ConstantValue.HasValue;
        return isPastTheEnd && LibraryLookup.ClampsWeight(call.TargetMethod) ? new(WeightFlaw.PastTheEnd, weight) : null;
    }

    private static bool IsFractionLostToZero(IOperation operation) =>
        operation is IBinaryOperation { ConstantValue.Value: 0, LeftOperand.ConstantValue.Value: not 0 } && IsTruncatingDivision(operation);

    private static StuckWeight? OfVariable(MethodFlow flow, LerpSite lerp)
    {
        Term weight = lerp.Weight.Factors.Length == 1 ? Bare(lerp.Weight) : lerp.Weight;

        // A quotient that is scaled again, as the row in "(i / columns) / (float)rows" is, was meant to be whole.
        if (weight is { Coefficient: 1, Factors.Length: 1 } && DivisionOf(flow, lerp, weight.Factors[0]) is { } division)
        {
            // A quotient that stands in a written-out sum counts whole steps, as in "top + (second - top) * (i / columns)".
            bool countsSteps = lerp.Site.Operation is not IInvocationOperation && lerp.Site.Syntax.Contains(division.Syntax);
            return countsSteps ? null : new(WeightFlaw.IntegerDivision, division.Operation);
        }

        Value? component =
            weight.Factors.SelectMany(Sums.NumeratorsOf).FirstOrDefault(factor => LibraryLookup.Has(factor.Symbol, MemberRole.TimeComponent));
        return component is not null && !IsMeantAsComponent(component, weight) && flow.SiteOf(component) is { } read
            ? new(WeightFlaw.TimeComponent, read.Operation)
            : null;
    }

    /// <summary>One quotient may be written in several places. That in the lerp itself is to blame, or else the last before it.</summary>
    private static Site? DivisionOf(MethodFlow flow, LerpSite lerp, Value quotient)
    {
        List<Site> divisions = [.. flow.Sites.Where(site => site.Value == quotient && IsTruncatingDivision(site.Operation))];
        return divisions.Find(division => lerp.Site.Syntax.Contains(division.Syntax))
            ?? divisions.FindLast(division => division.Syntax.SpanStart < lerp.Site.Syntax.SpanStart)
            ?? divisions.FirstOrDefault();
    }

    /// <summary>A weight without its clamp, and the same from either end.</summary>
    private static Term Bare(Term weight)
    {
        Value inner = Smoothings.Unclamped(weight.Factors[0]);
        Term bare = Sums.FactorsOf(inner.Kind == ValueKind.Subtract && inner[0].Is(1) ? inner[1] : inner);
        return bare with { Coefficient = bare.Coefficient * weight.Coefficient };
    }

    /// <summary>
    /// A frame is shorter than a second, and <c>Seconds / 60f</c> or <c>/ 59f</c> goes round like the hand of a clock. A blend that is over
    /// within a second needs only the milliseconds, and one within a day is by the hour of that day.
    /// </summary>
    private static bool IsMeantAsComponent(Value component, Term weight)
    {
        const double FloatRounding = 1e-4;
        string name = component.Symbol!.Name;
        if (name == nameof(TimeSpan.Milliseconds) && FrameTimes.IsNamed(component[0].Symbol))
        {
            return true;
        }

        double duration = 1 / weight.Coefficient, period = Periods[name];
        double shortest = name is nameof(TimeSpan.Milliseconds) or nameof(TimeSpan.Hours) ? 0 : period - 1;
        return weight.Factors.Length == 1 && duration > shortest - FloatRounding && duration < period + FloatRounding;
    }
}
