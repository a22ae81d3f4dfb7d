using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>The bound code of a method, an accessor, an initialiser or a file's top-level statements.</summary>
internal sealed class Body
{
    private readonly Lazy<ControlFlowGraph> graph;

    private Body(IOperation operation, Func<ControlFlowGraph> build)
    {
        Operation = operation;
        graph = new(build);
    }

    public IOperation Operation { get; }

    /// <summary>The flow graph, which is built on first use.</summary>
    public ControlFlowGraph Graph => graph.Value;

    public bool HasGraph => graph.IsValueCreated;

    /// <summary>Binds a declaration; null if it has no code, has syntax errors, or is over budget.</summary>
    public static Body? Bind(SyntaxNode declaration, SemanticModel model, int maxNodes, CancellationToken cancellation) =>
        CanBeFollowed(declaration, maxNodes) ? Wrap(model.GetOperation(declaration, cancellation)) : null;

    /// <summary>The body of a member that the compiler has bound; null if it has syntax errors or is over budget.</summary>
    public static Body? Of(IOperation root) => CanBeFollowed(root.Syntax, Budgets.MemberNodes) ? Wrap(root) : null;

    private static Body? Wrap(IOperation? root) => root switch
    {
        { Parent: not null } => null,
        IMethodBodyOperation method => new(method, () => ControlFlowGraph.Create(method)),
        IConstructorBodyOperation constructor => new(constructor, () => ControlFlowGraph.Create(constructor)),
        IBlockOperation getter => new(getter, () => ControlFlowGraph.Create(getter)),
        IFieldInitializerOperation field => new(field, () => ControlFlowGraph.Create(field)),
        IPropertyInitializerOperation property => new(property, () => ControlFlowGraph.Create(property)),
        _ => null,
    };

    private static bool CanBeFollowed(SyntaxNode declaration, int maxNodes) => Fits(declaration, maxNodes) && !HasSyntaxErrors(declaration);

    private static bool HasSyntaxErrors(SyntaxNode declaration) =>
        declaration.ContainsDiagnostics && declaration.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);

    private static bool Fits(SyntaxNode declaration, int maxNodes)
    {
        Stack<(SyntaxNode Node, int Depth)> pending = new([(declaration, 0)]);
        for (int count = 0; pending.Count > 0; count++)
        {
            (SyntaxNode node, int depth) = pending.Pop();
            if (count > maxNodes || depth > Budgets.MemberDepth)
            {
                return false;
            }

            // The types below top-level statements, and the members below a primary constructor, are bodies of their own.
            foreach (SyntaxNodeOrToken child in node.ChildNodesAndTokens())
            {
                if (child.AsNode() is { } inner and (GlobalStatementSyntax or not MemberDeclarationSyntax))
                {
                    pending.Push((inner, depth + 1));
                }
            }
        }

        return true;
    }
}
