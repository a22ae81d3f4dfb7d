using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Rules;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;

namespace Interp.CodeFixes.SmallAngles;

/// <summary>Gives a slerp one early branch for a vanishing sine, in which it is a lerp.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class SmallAngleFix() : FactFix(RuleDescriptors.ZeroSine)
{
    private const string Title = "Add a small-angle branch";

    protected override UsageRule TrialRule { get; } = new ZeroSineRule();

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (SineDivisions.In(flow).FirstOrDefault(found => IsAt(site, found.Site)) is not { } division)
        {
            return null;
        }

        SlerpLimit limit = new(site, flow, division);
        SyntaxNode? holder = site.Expression.Ancestors()
            .FirstOrDefault(node => node is StatementSyntax or LambdaExpressionSyntax or ArrowExpressionClauseSyntax);
        if (holder is not StatementSyntax statement)
        {
            return ReturnBeforeExpressionBody(site, limit);
        }

        List<StatementSyntax> tail =
            statement.Parent is BlockSyntax block ? [.. block.Statements.SkipWhile(line => line != statement)] : [statement];
        return ReturnEarly(site, limit, tail) ?? BranchAroundWeights(site, limit, tail) ?? GuardedWeights.Plan(site, limit, Title);
    }

    private static Repair? ReturnBeforeExpressionBody(FixSite site, SlerpLimit limit) =>
        Insertion.Before(site, [site.Expression]) is { ReturnsValue: true, Next: ExpressionSyntax body } insertion
            ? Return(limit, insertion, body)
            : null;

    /// <summary><c>if (Abs(sine) &lt; 1e-6f) return a * (1 - t) + b * t;</c>, at the first statement that has all that it reads.</summary>
    private static Repair? ReturnEarly(FixSite site, SlerpLimit limit, List<StatementSyntax> tail)
    {
        if (tail.Last() is not ReturnStatementSyntax { Expression: { } result })
        {
            return null;
        }

        int lastEffect = tail.FindLastIndex(line => line != tail.Last() && !OnlySetsLocals(site, line));
        if (tail.Take(lastEffect + 1).Any(limit.HasWeight))
        {
            // The branch would come after code that has already used a weight.
            return null;
        }

        return tail.Skip(lastEffect + 1)
            .Select(next => Return(limit, new(next, ReturnsValue: true), result))
            .FirstOrDefault(repair => repair is not null);
    }

    private static Repair? Return(SlerpLimit limit, Insertion insertion, ExpressionSyntax result)
    {
        if (limit.IsVanishing(insertion.Next) is not { } test || limit.OfResult(result, insertion.Next) is not { } lerp)
        {
            return null;
        }

        StatementSyntax branch = SyntaxFactory.IfStatement(
            SyntaxFactory.ParseExpression(test), SyntaxFactory.Block(SyntaxFactory.ReturnStatement(SyntaxFactory.ParseExpression(lerp))));
        return new(Title, editor => insertion.Add(editor, [branch.WithAdditionalAnnotations(Formatter.Annotation)]));
    }

    /// <summary>
    /// Where the method goes on after the blend, the statements from the first weight to the last go into the <c>else</c> of a
    /// branch that sets the same variables to a lerp's weights.
    /// </summary>
    private static Repair? BranchAroundWeights(FixSite site, SlerpLimit limit, List<StatementSyntax> tail)
    {
        int first = tail.FindIndex(limit.HasWeight);
        if (first < 0)
        {
            return null;
        }

        List<StatementSyntax> run = [.. tail.Skip(first).TakeWhile(limit.HasWeight)];
        List<string> declarations = [];
        List<string> linear = [];
        List<string> spherical = [];
        foreach (StatementSyntax line in run)
        {
            if (WritesOf(site, line) is not { } writes)
            {
                return null;
            }

            foreach ((string? declaration, string target, ExpressionSyntax value, string original) in writes)
            {
                // The branch sets its variables in the same order, so a line sees what those above it have overwritten.
                if (limit.Of(value, line) is not { } lerp)
                {
                    return null;
                }

                declarations.AddRange(declaration is null ? [] : new[] { declaration });
                linear.Add($"{target} = {lerp};");
                spherical.Add(original);
            }
        }

        bool hasOtherWeights = limit.Weights.Any(weight => !run.Exists(line => line.Contains(weight)));
        if (hasOtherWeights || limit.IsVanishing(run[0]) is not { } test)
        {
            return null;
        }

        string[] lines = [.. declarations, $"if ({test})", "{", .. linear, "}", "else", "{", .. spherical, "}"];
        return new(Title, editor => Statements.Replace(editor, run, lines));
    }

    /// <summary>What a statement declares or assigns; null if it does anything else.</summary>
    private static List<Write>? WritesOf(FixSite site, StatementSyntax line)
    {
        if (line is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax write })
        {
            ExpressionSyntax value = write.IsKind(SyntaxKind.SimpleAssignmentExpression) ? write.Right : write;
            return [new(Declaration: null, write.Left.ToString(), value, line.ToString())];
        }

        if (line is not LocalDeclarationStatementSyntax { Declaration: var declaration }
            || declaration.Variables.Any(local => local.Initializer is null))
        {
            return null;
        }

        string type = site.NameOf(site.Model.GetTypeInfo(declaration.Type, site.Cancellation).Type!);
        return [.. declaration.Variables.Select(local =>
            new Write($"{type} {local.Identifier};", local.Identifier.Text, local.Initializer!.Value, $"{local};"))];
    }

    /// <summary>Whether a statement may be skipped on the way to a return.</summary>
    private static bool OnlySetsLocals(FixSite site, StatementSyntax line)
    {
        // The statement's own assignment is judged below, by its target.
        if (line.DescendantNodes().Any(node => node.Parent != line && SideEffects.MayBeIn(node)))
        {
            return false;
        }

        if (line is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Left: IdentifierNameSyntax target } })
        {
            return line is LocalDeclarationStatementSyntax;
        }

        ISymbol? variable = site.Model.GetSymbolInfo(target, site.Cancellation).Symbol;
        return variable is ILocalSymbol { IsRef: false } or IParameterSymbol { RefKind: RefKind.None };
    }

    /// <summary>One variable or member that a statement sets, with its declaration if it is new, and the text that sets it.</summary>
    private sealed record Write(string? Declaration, string Target, ExpressionSyntax Value, string Original);
}
