using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;

namespace Interp.CodeFixes.Editing;

/// <summary>A place for new statements: before a statement, or before an expression body, which then becomes a block.</summary>
/// <param name="Next">The statement or the expression body.</param>
/// <param name="ReturnsValue">Whether an expression body is the function's result.</param>
internal sealed record Insertion(SyntaxNode Next, bool ReturnsValue)
{
    /// <summary>
    /// The last place that comes before all of <paramref name="nodes"/> and whose locals they can all see; null in an
    /// initialiser, and in an expression body that <c>#if</c> divides.
    /// </summary>
    public static Insertion? Before(FixSite site, IReadOnlyList<SyntaxNode> nodes)
    {
        int end = nodes.Max(node => node.Span.End);
        SyntaxNode first = nodes.OrderBy(node => node.SpanStart).First();
        if (first.AncestorsAndSelf().FirstOrDefault(node => StartsScopeThatReaches(node, end)) is not { } next)
        {
            return null;
        }

        if (next is StatementSyntax)
        {
            return new(next, ReturnsValue: true);
        }

        if (SpansDirectives(FunctionOf(next)))
        {
            return null;
        }

        bool isVoid = site.Model.GetEnclosingSymbol(next.SpanStart, site.Cancellation)
            is IMethodSymbol { ReturnsVoid: true } or IMethodSymbol { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } };
        return new(next, !isVoid);
    }

    /// <summary>
    /// The place for a local that takes over <paramref name="value"/>; null if the value would then be computed at another
    /// time, another number of times, or ahead of a side effect.
    /// </summary>
    public static Insertion? ToHoist(FixSite site, ExpressionSyntax value)
    {
        if (Before(site, [value]) is not { } insertion)
        {
            return null;
        }

        bool runsOnce = value.AncestorsAndSelf().TakeWhile(node => node != insertion.Next).All(RunsOnceWithParent);
        bool followsEffect = insertion.Next.DescendantNodes().Any(node => node.Span.End <= value.SpanStart && SideEffects.MayBeIn(node));
        return runsOnce && !followsEffect ? insertion : null;
    }

    /// <summary>Inserts statements after one that stands in a block.</summary>
    public static void After(SyntaxEditor editor, StatementSyntax statement, IEnumerable<string> lines)
    {
        IEnumerable<SyntaxTrivia> indent = statement.GetLeadingTrivia()
            .Reverse()
            .TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        IEnumerable<SyntaxTrivia> lineEnd = statement.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        editor.InsertAfter(
            statement, lines.Select(line => SyntaxFactory.ParseStatement(line).WithLeadingTrivia(indent).WithTrailingTrivia(lineEnd)));
    }

    /// <summary>Inserts the statements. Replace expressions inside <see cref="Next"/> first.</summary>
    public void Add(SyntaxEditor editor, IEnumerable<string> lines) => Add(editor, lines.Select(line => SyntaxFactory.ParseStatement(line)));

    /// <inheritdoc cref="Add(SyntaxEditor, IEnumerable{string})"/>
    public void Add(SyntaxEditor editor, IEnumerable<StatementSyntax> statements)
    {
        if (Next is StatementSyntax statement)
        {
            Statements.InsertBefore(editor, statement, statements);
            return;
        }

        SyntaxNode function = FunctionOf(Next);
        StatementSyntax[] ended = [.. statements.Select(line => line.WithTrailingTrivia(SyntaxFactory.ElasticCarriageReturnLineFeed))];
        editor.ReplaceNode(function, (current, _) => WithBlock(current, ended)
            .WithTrailingTrivia(current.GetTrailingTrivia())
            .WithAdditionalAnnotations(Formatter.Annotation));
    }

    /// <summary>Whether a local can be declared before a node, and would still be in scope at <paramref name="end"/>.</summary>
    private static bool StartsScopeThatReaches(SyntaxNode node, int end) => node switch
    {
        StatementSyntax { Parent: BlockSyntax or SwitchSectionSyntax } => node.Parent.Span.End >= end,
        StatementSyntax { Parent: GlobalStatementSyntax } => true,
        StatementSyntax and not BlockSyntax => node.Span.End >= end,
        ExpressionSyntax { Parent: ArrowExpressionClauseSyntax or LambdaExpressionSyntax } => node.Span.End >= end,
        _ => false,
    };

    private static bool RunsOnceWithParent(SyntaxNode node) => node.Parent switch
    {
        ConditionalExpressionSyntax choice => node == choice.Condition,
        ConditionalAccessExpressionSyntax access => node == access.Expression,
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" or "??" } binary => node == binary.Left,
        AssignmentExpressionSyntax { OperatorToken.Text: "??=" } assignment => node == assignment.Left,
        VariableDeclarationSyntax declaration => node == declaration.Variables[0],
        SwitchExpressionArmSyntax or QueryBodySyntax or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax => false,
        _ => true,
    };

    private static SyntaxNode FunctionOf(SyntaxNode body) => body.Parent is ArrowExpressionClauseSyntax arrow ? arrow.Parent! : body.Parent!;

    /// <summary>The arrow or the semicolon may hold a <c>#if</c> or its <c>#endif</c>, which would be lost with it.</summary>
    private static bool SpansDirectives(SyntaxNode function) =>
        function.DescendantTrivia().Any(trivia => trivia.IsDirective && function.Span.Contains(trivia.Span));

    private SyntaxNode WithBlock(SyntaxNode function, StatementSyntax[] added)
    {
        // An earlier repair of the same Fix All may have made the block already.
        if (function.DescendantNodes(node => node == function || node is AccessorListSyntax or AccessorDeclarationSyntax)
            .OfType<BlockSyntax>()
            .FirstOrDefault() is { } made)
        {
            return function.InsertNodesBefore(made.Statements.Last(), added);
        }

        ExpressionSyntax body = (function as LambdaExpressionSyntax)?.ExpressionBody
            ?? function.ChildNodes().OfType<ArrowExpressionClauseSyntax>().Single().Expression;
        body = body.WithoutTrailingTrivia()
            .WithLeadingTrivia(body.GetLeadingTrivia().SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)));
        StatementSyntax last = ReturnsValue ? SyntaxFactory.ReturnStatement(body) : SyntaxFactory.ExpressionStatement(body);
        BlockSyntax block = SyntaxFactory.Block(added.Append(last));
        AccessorListSyntax getter = SyntaxFactory.AccessorList(
            SyntaxFactory.SingletonList(SyntaxFactory.AccessorDeclaration(SyntaxKind.GetAccessorDeclaration, block)));
        return function switch
        {
            LambdaExpressionSyntax lambda => lambda.WithExpressionBody(null).WithBlock(block),
            BaseMethodDeclarationSyntax method => method.WithExpressionBody(null).WithSemicolonToken(default).WithBody(block),
            LocalFunctionStatementSyntax local => local.WithExpressionBody(null).WithSemicolonToken(default).WithBody(block),
            AccessorDeclarationSyntax accessor => accessor.WithExpressionBody(null).WithSemicolonToken(default).WithBody(block),
            IndexerDeclarationSyntax indexer => indexer.WithExpressionBody(null).WithSemicolonToken(default).WithAccessorList(getter),
            _ => ((PropertyDeclarationSyntax)function).WithExpressionBody(null).WithSemicolonToken(default).WithAccessorList(getter),
        };
    }
}
