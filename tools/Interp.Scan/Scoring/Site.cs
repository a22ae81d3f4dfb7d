using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Scan.Scoring;

/// <summary>
/// The code that a label is about: the method named on its line, or else the calls named there.
/// It did not bind if it is absent, is switched off by <c>#if</c>, or uses something that the compiler cannot resolve.
/// </summary>
internal sealed record Site(Label Label, IReadOnlyList<TextSpan> Spans, bool Binds)
{
    public static Site Locate(Label label, Compilation compilation)
    {
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == label.Path);
        if (tree is null || label.Line > tree.GetText().Lines.Count)
        {
            return new(label, [], Binds: false);
        }

        TextSpan line = tree.GetText().Lines[label.Line - 1].Span;
        List<SyntaxNode> nodes =
            [.. tree.GetRoot().DescendantNodes(line).Where(node => OpeningParenthesis(node) is int position && line.Contains(position))];
        SemanticModel model = compilation.GetSemanticModel(tree);
        bool holdsCode = tree.GetRoot().DescendantTokens(line).Any(token => line.Contains(token.Span));
        return new(label, [line, .. nodes.Select(node => node.Span)], holdsCode
            && nodes.All(node => BindingSurvey.IsResolved(model.GetOperation(node))));
    }

    public bool Covers(Finding finding) =>
        finding.Rule == Label.Rule && finding.Path == Label.Path && Spans.Any(span => span.Contains(finding.Span.Start));

    private static int? OpeningParenthesis(SyntaxNode node) => node switch
    {
        BaseMethodDeclarationSyntax method => method.ParameterList.SpanStart,
        LocalFunctionStatementSyntax function => function.ParameterList.SpanStart,
        InvocationExpressionSyntax call => call.ArgumentList.SpanStart,
        _ => null,
    };
}
