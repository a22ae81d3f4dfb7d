using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>Finds the bodies of the small methods, properties and read-only fields that the compilation declares.</summary>
internal sealed class SourceMethods(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, Body?> bodies = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();

    /// <summary>
    /// The body of a method or getter, or a field's initialiser; null if it is elsewhere, too large or may be overridden.
    /// </summary>
    public Body? BodyOf(ISymbol symbol) =>
        symbol.IsVirtual || symbol.IsAbstract || symbol.DeclaringSyntaxReferences.IsEmpty
            ? null
            : bodies.GetOrAdd(symbol.OriginalDefinition, Bind);

    /// <summary>Whether an accessor has code of its own in the source.</summary>
    public static bool HasCode(IMethodSymbol accessor) => accessor.DeclaringSyntaxReferences.Any(declared =>
        declared.GetSyntax() is AccessorDeclarationSyntax { Body: not null } or AccessorDeclarationSyntax { ExpressionBody: not null });

    /// <summary>Whether the method visibly stores into its receiver; null when its body is not at hand.</summary>
    public bool? WritesReceiver(IMethodSymbol method) => BodyOf(method)?.Operation.Descendants().Any(operation => operation switch
    {
        IAssignmentOperation assignment => IsReceiver(assignment.Target),
        IInvocationOperation { TargetMethod.ReturnsVoid: true, Instance: { } instance } => IsReceiver(instance),
        IArgumentOperation { Parameter.RefKind: RefKind.Out } argument => IsReceiver(argument.Value),
        IArgumentOperation { Parameter.RefKind: RefKind.Ref, Parent: IInvocationOperation { Arguments.Length: 1 } } only =>
            IsReceiver(only.Value),
        _ => false,
    });

    /// <summary>
    /// Whether a constructor or a conversion visibly takes a length or normalises, so that it does more than copy
    /// components.
    /// </summary>
    public bool Rescales(IMethodSymbol? method) =>
        method is not null && BodyOf(method) is { } body && body.Operation.Descendants().Any(TakesLength);

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "Helpers are in other files, whose models are kept.")]
    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, _ => compilation.GetSemanticModel(tree));

    private static bool TakesLength(IOperation operation)
    {
        string? name = (operation as IInvocationOperation)?.TargetMethod.Name ?? (operation as IPropertyReferenceOperation)?.Property.Name;
        return name is not null
            && MathNames.Named(name) is MathFunction.Normalize or MathFunction.Length or MathFunction.Sqrt or MathFunction.InverseSqrt;
    }

    private static bool IsReceiver(IOperation place) => place switch
    {
        IInstanceReferenceOperation instance => instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance,
        IMemberReferenceOperation { Instance: { } owner } => IsReceiver(owner),
        _ => false,
    };

    private Body? Bind(ISymbol symbol)
    {
        ISymbol implemented = (symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol;
        SyntaxNode? declaration = implemented.DeclaringSyntaxReferences[0].GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            AccessorDeclarationSyntax { Body: null, ExpressionBody: null } => null,
            SyntaxNode node and (BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax) => node,
            _ => null,
        };

        return declaration is not null && compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            ? Body.Bind(declaration, ModelOf(declaration.SyntaxTree), Budgets.HelperNodes, CancellationToken.None)
            : null;
    }
}
