using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Flow;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Interp.CodeFixes.UnitLength;

/// <summary>Normalises a lerp where it leaves, or changes a generated Lerp to Nlerp.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class NormalizeLerpFix() : FactFix(RuleDescriptors.UnnormalizedLerp)
{
    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (RawLerps.In(flow).FirstOrDefault(lerp => IsAt(site, lerp.Site)) is not { Exit.Type: { } type } raw
            || TupleCode.Of(site, type) is not { } code)
        {
            return null;
        }

        if (CallRenames.UseNlerp(site, raw.Blend.Sum) is { } renamed)
        {
            return renamed;
        }

        List<Action<SyntaxEditor>?> edits = raw.Exit is { Kind: ExitKind.Return, Syntax: ExpressionSyntax returned }
            ? [NormalizeValue(site, code, type, returned)]
            : [.. NormalizeWrites(site, flow, code, raw)];
        return edits.Count == 0 || edits.Contains(null)
            ? null
            : new("Normalise the result", editor => edits.ForEach(edit => edit!(editor)));
    }

    private static Action<SyntaxEditor>? NormalizeValue(FixSite site, TupleCode code, ITypeSymbol type, ExpressionSyntax value)
    {
        if (code.Normalized() is { } template)
        {
            bool needsCast = value is ImplicitObjectCreationExpressionSyntax
                || !site.Model.GetConversion(value, site.Cancellation).IsIdentity;
            return (site with { Expression = value })
                .Wrap("", needsCast ? template.Replace("{0}", $"(({site.NameOf(type)}){{0}})") : template)?.Apply;
        }

        string name = site.Names.Take("blend", value);
        if (Insertion.ToHoist(site, value) is not { } insertion || code.Normalize(name) is not { } lines)
        {
            return null;
        }

        return editor =>
        {
            Expressions.Replace(editor, value, _ => name);
            insertion.Add(editor, [$"{site.NameOf(type)} {name} = {value};", .. lines]);
        };
    }

    /// <summary>Normalises the value of each whole assignment, and the place itself after each run of writes to its components.</summary>
    private static IEnumerable<Action<SyntaxEditor>?> NormalizeWrites(FixSite site, MethodFlow flow, TupleCode code, RawLerp raw)
    {
        string place = raw.Exit.Syntax?.ToString() ?? raw.Exit.Target?.Name ?? "this";
        IEnumerable<SyntaxNode> lastWrites = flow.Sites
            .Where(write => write.Value.Contains(raw.Blend.From) && write.Value.Contains(raw.Blend.To))
            .Select(write => write.Syntax)
            .Where(write => TargetsOf(write).Any(target => Expressions.WholeTuple(site, target).ToString() == place))
            .GroupBy(write => write.Parent?.Parent as BlockSyntax ?? write, (_, inOneBlock) => inOneBlock.Last());

        foreach (SyntaxNode last in lastWrites)
        {
            // Each store is an exit, with a diagnostic, of its own.
            if (raw.Exit.Syntax is { } store && !last.Contains(store))
            {
                continue;
            }

            yield return last switch
            {
                AssignmentExpressionSyntax whole when whole.IsKind(SyntaxKind.SimpleAssignmentExpression)
                    && whole.Left.ToString() == place =>
                    NormalizeValue(site, code, raw.Exit.Type!, whole.Right),
                { Parent: StatementSyntax { Parent: BlockSyntax } statement } when code.Normalize(place) is { } lines =>
                    editor => Insertion.After(editor, statement, lines),
                _ => null,
            };
        }
    }

    private static IEnumerable<ExpressionSyntax> TargetsOf(SyntaxNode write) => write switch
    {
        AssignmentExpressionSyntax assignment => [assignment.Left],
        InvocationExpressionSyntax call => call.ArgumentList.Arguments
            .Where(argument => argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword))
            .Select(argument => argument.Expression),
        _ => [],
    };
}
