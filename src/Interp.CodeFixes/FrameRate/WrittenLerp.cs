using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.FrameRate;

/// <summary>The syntax of a lerp that is written out, so that it can be given another weight.</summary>
/// <param name="Weight">The text of the weight.</param>
internal abstract record WrittenLerp(string Weight)
{
    /// <summary>The lerp that is reported at a site; null if its ends are not factors of its two terms.</summary>
    public static WrittenLerp? Of(FixSite site, MethodFlow flow, LerpSite lerp)
    {
        ExpressionSyntax[] terms = [.. site.Expression.ChildNodes().OfType<ExpressionSyntax>().Select(Expressions.WithoutParentheses)];
        ExpressionSyntax? Factor(ExpressionSyntax term, Func<Value, bool> test) =>
            Products.FactorsOf(term).FirstOrDefault(factor => factor != term && flow.SiteOf(factor) is { } found && test(found.Value));

        bool isAdded = site.Expression.Kind() is SyntaxKind.AddExpression or SyntaxKind.AddAssignmentExpression;
        if (Factor(terms[1], lerp.IsDifference) is { } difference)
        {
            return new SteppedLerp(terms[1], difference, isAdded == (flow.SiteOf(difference)!.Value[0] == lerp.To));
        }

        bool startsWithStart = Factor(terms[0], value => value == lerp.From) is not null;
        (ExpressionSyntax first, ExpressionSyntax second) = startsWithStart ? (terms[0], terms[1]) : (terms[1], terms[0]);
        ExpressionSyntax? start = Factor(first, value => value == lerp.From);
        ExpressionSyntax? target = Factor(second, value => value == lerp.To);
        if (!isAdded || start is null || target is null)
        {
            return null;
        }

        return new WeightedLerp(first, start, second, target);
    }
}

/// <summary><c>x += (target - x) * w</c>.</summary>
/// <param name="Step">The term that is added or subtracted.</param>
/// <param name="Difference">Its factor that is one end less the other.</param>
/// <param name="PointsToTarget">False in <c>x += -k * (x - target) * dt</c>, where the rest of the term is minus the weight.</param>
internal sealed record SteppedLerp(ExpressionSyntax Step, ExpressionSyntax Difference, bool PointsToTarget)
    : WrittenLerp(Products.Without(Step, Difference))
{
    public Repair WithWeight(string title, string weight) =>
        new(title, editor => Expressions.Replace(editor, Step, _ => $"{Difference} * ({weight})"));
}

/// <summary><c>x * (1 - w) + target * w</c>.</summary>
internal sealed record WeightedLerp(ExpressionSyntax StartTerm, ExpressionSyntax Start, ExpressionSyntax TargetTerm, ExpressionSyntax Target)
    : WrittenLerp(Products.Without(TargetTerm, Target))
{
    /// <summary>Gives the start the weight <paramref name="kept"/>, and the target the rest.</summary>
    public Repair WithWeight(string title, string kept) => new(title, editor =>
    {
        Expressions.Replace(editor, StartTerm, _ => $"{Start} * {kept}");
        Expressions.Replace(editor, TargetTerm, _ => $"{Target} * (1 - {kept})");
    });
}
