using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>A lerp that is fed its own last result, with a weight in proportion to <paramref name="FrameTime"/>.</summary>
internal sealed record Smoothing(LerpSite Lerp, Value FrameTime);

/// <summary>Finds the smoothing of a member that depends on the frame rate.</summary>
internal static class Smoothings
{
    public static IEnumerable<Smoothing> In(MethodFlow flow) => FrameTimes.IsFixedStep(flow.Symbol) ? [] :
        from lerp in LerpSite.In(flow)
        let frameTime = FrameTimeIn(lerp.Weight)
        where frameTime is not null && IsFedBack(flow, lerp)
        select new Smoothing(lerp, frameTime);

    /// <summary>A weight without the clamp that only keeps it from overshooting.</summary>
    public static Value Unclamped(Value weight) =>
        weight.Function is MathFunction.Clamp01 or MathFunction.Clamp or MathFunction.Min
        && weight.Operands.Where(operand => !operand.Is(0) && !operand.Is(1)).ToArray() is { Length: 1 } inner
            ? inner[0]
            : weight;

    private static Value? FrameTimeIn(Term weight)
    {
        Value[] factors = weight.Factors.Length == 1 ? Sums.FactorsOf(Unclamped(weight.Factors[0])).Factors : weight.Factors;

        // dt / (tau + dt) is a proper low-pass filter, and dt / timeLeft arrives on time at any rate.
        List<Value> divisors = [.. factors.Where(factor => factor.Kind == ValueKind.Divide).Select(quotient => quotient[1])];
        List<Value> numerators =
            [.. factors.SelectMany(factor => factor.Kind == ValueKind.Divide ? Sums.FactorsOf(factor[0]).Factors : [factor])];
        return numerators.Find(FrameTimes.Is) is { } frameTime
            && numerators.Concat(divisors).Count(factor => factor.Parts().Any(FrameTimes.Is)) == 1
            && !divisors.Exists(
                divisor => divisor.Kind == ValueKind.Subtract
                    || Words.Has(divisor.Symbol, "remain*", "left")
                    || divisor.Function is MathFunction.Distance or MathFunction.Length)
                ? frameTime
                : null;
    }

    /// <summary>Whether the result goes back to where the start came from.</summary>
    private static bool IsFedBack(MethodFlow flow, LerpSite lerp)
    {
        Value start = lerp.From.Kind == ValueKind.Component ? lerp.From[0] : lerp.From;
        bool IsStart(IOperation place) =>
            flow.Sites.Any(
                read => (read.Value == start || read.Value == lerp.From) && SyntaxFactory.AreEquivalent(read.Syntax, place.Syntax))
            || (start.Symbol is not null
                && SymbolEqualityComparer.Default.Equals((place as IMemberReferenceOperation)?.Member.OriginalDefinition, start.Symbol)
                && lerp.From != start);

        return flow.Sites.Any(site => site.Value.Contains(lerp.Site.Value) && site.Operation switch
        {
            IAssignmentOperation assignment => IsStart(assignment.Target) && Outlives(flow, assignment.Target, site),
            IInvocationOperation call =>
                site == lerp.Site && call.Arguments.Any(argument => argument.Parameter?.RefKind == RefKind.Out && IsStart(argument.Value)),
            _ => false,
        });
    }

    /// <summary>A local carries a value to the next frame only around a loop, or by being stored or returned.</summary>
    private static bool Outlives(MethodFlow flow, IOperation target, Site assignment) =>
        target is not ILocalReferenceOperation
        || assignment.Value.Parts().Any(part => part.Kind == ValueKind.Loop)
        || flow.Exits.Any(exit => exit.Value.Contains(assignment.Value));
}
