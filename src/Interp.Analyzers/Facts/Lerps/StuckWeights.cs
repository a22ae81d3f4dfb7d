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

/// <summary>A flawed weight.</summary>
/// <param name="Flaw">What is wrong with it.</param>
/// <param name="Cause">The expression that is to blame, which may be inside a property or a helper.</param>
internal sealed record StuckWeight(WeightFlaw Flaw, IOperation Cause)
{
    /// <summary>Where it is reported: the cause, or the use of the property or helper that holds it.</summary>
    public SyntaxNode Syntax { get; init; } = Cause.Syntax;
}

/// <summary>Finds the weights of lerps that cannot move as they were meant to.</summary>
internal static class StuckWeights
{
    /// <summary>The number at which each component of a <c>TimeSpan</c> starts again, such as 60 for <c>Seconds</c>.</summary>
    private static readonly Dictionary<string, double> Periods = new()
    {
        [nameof(TimeSpan.Milliseconds)] = 1000,
        [nameof(TimeSpan.Seconds)] = 60,
        [nameof(TimeSpan.Minutes)] = 60,
        [nameof(TimeSpan.Hours)] = 24,
    };

    public static IEnumerable<StuckWeight> In(MethodFlow flow) => LerpSite.In(flow)
        .Select(lerp => OfConstant(lerp) ?? OfVariable(flow, lerp) ?? OfHelper(flow, lerp))
        .OfType<StuckWeight>()
        .GroupBy(stuck => stuck.Syntax, (_, same) => same.First());

    private static StuckWeight? OfConstant(LerpSite lerp)
    {
        if (lerp.Site.Operation is not IInvocationOperation call || WeightOf(call) is not { } weight)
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

    private static IOperation? WeightOf(IInvocationOperation lerp) => lerp.Arguments
        .Where(argument => NumberTypes.IsReal(argument.Parameter?.Type))
        .OrderBy(argument => argument.Parameter!.Ordinal)
        .LastOrDefault()?.Value;

    private static bool IsFractionLostToZero(IOperation operation) =>
        operation is IBinaryOperation { ConstantValue.Value: 0, LeftOperand.ConstantValue.Value: not 0 } && IntegerDivisions.IsTruncating(operation);

    private static StuckWeight? OfVariable(MethodFlow flow, LerpSite lerp)
    {
        StuckWeight? stuck = OfWeight(flow, Unwrapped(lerp.Weight), lerp.Site.Syntax);

        // A quotient that stands in a written-out sum counts whole steps, as in "top + (second - top) * (i / columns)".
        bool isWrittenOut = lerp.Site.Operation is not IInvocationOperation;
        bool countsSteps = isWrittenOut && stuck is { Flaw: WeightFlaw.IntegerDivision } && lerp.Site.Syntax.Contains(stuck.Syntax);
        return countsSteps ? null : stuck;
    }

    /// <summary>The flaw inside a property or a method that gives a call its weight, such as <c>Health => hp / max</c>.</summary>
    private static StuckWeight? OfHelper(MethodFlow flow, LerpSite lerp)
    {
        if (lerp.Site.Operation is not IInvocationOperation || Unwrapped(lerp.Weight) is not { Coefficient: 1, Factors.Length: 1 } weight)
        {
            return null;
        }

        Value given = weight.Factors[0];
        if (FlowInside(flow, given) is not { } helper || NearestTo(lerp.Site.Syntax, UsesOf(flow, given)) is not { } use)
        {
            return null;
        }

        StuckWeight? stuck = helper.Exits
            .Where(exit => exit.Kind == ExitKind.Return && SymbolEqualityComparer.Default.Equals(exit.Function, helper.Symbol))
            .Select(exit => OfWeight(helper, Unwrapped(Sums.FactorsOf(exit.Value)), exit.Syntax!))
            .FirstOrDefault(found => found is not null);

        // The helper was judged without its arguments, and one such as the 60 in "Part(60)" may make it a clock's hand.
        bool mayBeClock = stuck is { Flaw: WeightFlaw.TimeComponent } && given.Operands.Any(operand => operand.Kind == ValueKind.Constant);
        return stuck is null || mayBeClock ? null : stuck with { Syntax = use.Syntax };
    }

    private static List<Site> UsesOf(MethodFlow flow, Value given) =>
        [.. flow.Sites.Where(site => site.Value == given && site.Operation is IPropertyReferenceOperation or IInvocationOperation)];

    /// <summary>The flow of the project's own getter or method that gives a real number.</summary>
    private static MethodFlow? FlowInside(MethodFlow flow, Value value)
    {
        IMethodSymbol? helper = ((value.Symbol as IPropertySymbol)?.GetMethod ?? value.Symbol as IMethodSymbol)?.OriginalDefinition;
        if (helper is null || !NumberTypes.IsReal(helper.ReturnType) || flow.Compilation.Sources.BodyOf(helper) is not { } body)
        {
            return null;
        }

        return new(helper, body, flow.Compilation, flow.Cancellation);
    }

    private static StuckWeight? OfWeight(MethodFlow flow, Term weight, SyntaxNode use)
    {
        // A quotient that is scaled again, as the row in "(i / columns) / (float)rows" is, was meant to be whole.
        if (weight is { Coefficient: 1, Factors.Length: 1 } && NearestTo(use, IntegerDivisions.Giving(flow, weight.Factors[0])) is { } division)
        {
            return new(WeightFlaw.IntegerDivision, division.Operation);
        }

        Value? component =
            weight.Factors.SelectMany(Sums.NumeratorsOf).FirstOrDefault(factor => LibraryLookup.Has(factor.Symbol, MemberRole.TimeComponent));
        if (component is null || IsMeantAsComponent(component, weight) || flow.SiteOf(component) is not { } read)
        {
            return null;
        }

        return new(WeightFlaw.TimeComponent, read.Operation);
    }

    /// <summary>One value may be written in several places. That inside its use is to blame, or else the last before it.</summary>
    private static Site? NearestTo(SyntaxNode use, List<Site> sites) =>
        sites.Find(site => use.Contains(site.Syntax))
        ?? sites.FindLast(site => site.Syntax.SpanStart < use.SpanStart)
        ?? sites.FirstOrDefault();

    /// <summary>The <c>t</c> of a weight such as <c>Clamp01(t)</c> or <c>1 - t</c>.</summary>
    private static Term Unwrapped(Term weight)
    {
        if (weight.Factors.Length != 1)
        {
            return weight;
        }

        Value unclamped = Smoothings.Unclamped(weight.Factors[0]);
        Term inner = Sums.FactorsOf(unclamped.Kind == ValueKind.Subtract && unclamped[0].Is(1) ? unclamped[1] : unclamped);
        return inner with { Coefficient = inner.Coefficient * weight.Coefficient };
    }

    /// <summary>
    /// Whether the component is enough: <c>Seconds / 60f</c> goes round like a clock's hand, the <c>Milliseconds</c> are all of
    /// a frame or of a blend within a second, and the <c>Hours</c> all of a blend within a day.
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
