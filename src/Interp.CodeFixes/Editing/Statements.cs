using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;

namespace Interp.CodeFixes.Editing;

/// <summary>Adds statements to existing code.</summary>
internal static class Statements
{
    private static readonly SyntaxAnnotation AddedBlock = new();

    /// <summary>
    /// Inserts statements on lines of their own, inside new braces if <paramref name="statement"/> is the bare body of
    /// another.
    /// </summary>
    public static void InsertBefore(SyntaxEditor editor, StatementSyntax statement, IEnumerable<StatementSyntax> added)
    {
        SyntaxTrivia lineEnd = LineEndOf(editor);
        IEnumerable<SyntaxTrivia> indent = statement.GetLeadingTrivia()
            .Reverse()
            .TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        IEnumerable<SyntaxTrivia> Above(StatementSyntax line) =>
            line.GetLeadingTrivia().Where(IsComment).SelectMany(comment => indent.Concat([comment, lineEnd]));
        StatementSyntax[] lines = [.. added.Select(line => line.WithLeadingTrivia(Above(line).Concat(indent)).WithTrailingTrivia(lineEnd))];
        bool isInList = statement.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax;
        if (isInList && statement.GetLeadingTrivia().Any(trivia => trivia.IsDirective))
        {
            InsertBelowDirectives(editor, statement, lines);
        }
        else if (statement.Parent is BlockSyntax or SwitchSectionSyntax)
        {
            editor.InsertBefore(statement, lines);
        }
        else if (statement.Parent is GlobalStatementSyntax global)
        {
            editor.InsertBefore(global, lines.Select(SyntaxFactory.GlobalStatement));
        }
        else
        {
            // The editor finds the statement again inside the block that an earlier repair may have made.
            editor.ReplaceNode(statement.Parent!, (owner, _) =>
            {
                SyntaxNode current = owner.GetCurrentNode(statement)!;
                BlockSyntax braced = SyntaxFactory.Block(lines.Append((StatementSyntax)current));
                return current.Parent is BlockSyntax block && block.HasAnnotation(AddedBlock)
                    ? owner.InsertNodesBefore(current, lines)
                    : owner.ReplaceNode(current, braced.WithAdditionalAnnotations(AddedBlock, Formatter.Annotation));
            });
            editor.TrackNode(statement);
        }
    }

    /// <summary>The statements that an <c>if</c> guards, with or without braces.</summary>
    public static IEnumerable<StatementSyntax> BodyOf(IfStatementSyntax test) =>
        test.Statement is BlockSyntax block ? block.Statements : new[] { test.Statement };

    /// <summary>Whether a statement has a directive inside it or hidden code above it, which would be removed with it.</summary>
    public static bool HoldsDirectives(StatementSyntax statement) => statement.DescendantTrivia().Any(trivia =>
        trivia.IsKind(SyntaxKind.DisabledTextTrivia) || (trivia.IsDirective && statement.Span.Contains(trivia.Span)));

    /// <summary>A new statement, under the comments of the statements that it takes the place of.</summary>
    public static StatementSyntax WithCommentsOf(SyntaxEditor editor, IEnumerable<StatementSyntax> old, string line)
    {
        IEnumerable<string> comments = old.OrderBy(statement => statement.SpanStart)
            .SelectMany(statement => statement.DescendantTrivia())
            .Where(IsComment)
            .Select(comment => comment.ToString());
        return SyntaxFactory.ParseStatement(string.Join(LineEndOf(editor).ToString(), comments.Append(line)));
    }

    /// <summary>Gives an <c>if</c> these statements for its body, each on a line of its own.</summary>
    public static void ReplaceBody(SyntaxEditor editor, IfStatementSyntax test, IEnumerable<StatementSyntax> body)
    {
        SyntaxTrivia lineEnd = LineEndOf(editor);
        StatementSyntax EndLine(StatementSyntax line) =>
            line.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia) ? line : line.WithTrailingTrivia(lineEnd);

        BlockSyntax block = test.Statement as BlockSyntax ?? SyntaxFactory.Block();
        editor.ReplaceNode(
            test, test.WithStatement(block.WithStatements(SyntaxFactory.List(body.Select(EndLine))))
                .WithAdditionalAnnotations(Formatter.Annotation));
    }

    /// <summary>Replaces consecutive statements with lines of code, which are then formatted. Their comments go above.</summary>
    public static void Replace(SyntaxEditor editor, IReadOnlyList<StatementSyntax> old, IEnumerable<string> lines)
    {
        string lineEnd = LineEndOf(editor).ToString();
        IEnumerable<string> comments = old.SelectMany(line => line.GetLeadingTrivia().Concat(line.GetTrailingTrivia()))
            .Where(IsComment)
            .Select(comment => comment.ToString());
        var block = (BlockSyntax)SyntaxFactory.ParseStatement($"{{{lineEnd}{string.Join(lineEnd, comments.Concat(lines))}{lineEnd}}}");
        if (old[0].Parent is not BlockSyntax)
        {
            editor.ReplaceNode(old[0], block.WithAdditionalAnnotations(Formatter.Annotation));
            return;
        }

        editor.InsertBefore(old[0], block.Statements.Select(line => line.WithAdditionalAnnotations(Formatter.Annotation)));
        foreach (StatementSyntax line in old)
        {
            editor.RemoveNode(line, SyntaxRemoveOptions.KeepUnbalancedDirectives);
        }
    }

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    private static SyntaxTrivia LineEndOf(SyntaxEditor editor) =>
        editor.OriginalRoot.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(SyntaxFactory.LineFeed).First();

    /// <summary>
    /// A <c>#if</c> or <c>#endif</c> above a statement is its leading trivia. The new lines go below it, so that the same
    /// targets compile them and the statement.
    /// </summary>
    private static void InsertBelowDirectives(SyntaxEditor editor, StatementSyntax statement, StatementSyntax[] lines)
    {
        SyntaxNode item = statement.Parent as GlobalStatementSyntax ?? (SyntaxNode)statement;
        editor.TrackNode(item);
        editor.ReplaceNode(item.Parent!, (owner, _) =>
        {
            SyntaxNode current = owner.GetCurrentNode(item)!;
            List<SyntaxTrivia> leading = [.. current.GetLeadingTrivia()];
            int above = leading.FindLastIndex(trivia => trivia.IsDirective) + 1;
            List<SyntaxNode> items = [.. lines.Select(line => item == statement ? line : (SyntaxNode)SyntaxFactory.GlobalStatement(line))];
            items[0] = items[0].WithLeadingTrivia(leading.Take(above).Concat(items[0].GetLeadingTrivia()));
            return owner.ReplaceNode(current, items.Append(current.WithLeadingTrivia(leading.Skip(above))));
        });
    }
}
