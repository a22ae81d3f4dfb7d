using System.Collections.Immutable;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers;

/// <summary>
/// INTERP110: <c>Auto</c> takes any struct of floats for a vector, whose <c>Slerp</c> and <c>Nlerp</c> mix its components. That is
/// reported where they are used, not on the declaration, since <c>Lerp</c> and the algorithms are right for such a struct.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AutoVectorAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc />
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(DeclarationDescriptors.NotAVector);

    /// <inheritdoc />
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.Invocation, OperationKind.MethodReference);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        IMethodSymbol method = (context.Operation as IInvocationOperation)?.TargetMethod ?? ((IMethodReferenceOperation)context.Operation).Method;
        if (method is not { Name: "Slerp" or "Nlerp", IsStatic: true, Parameters.Length: > 0 } || IsHandWritten(method))
        {
            return;
        }

        ITypeSymbol first = method.Parameters[0].Type;
        ITypeSymbol type = first is INamedTypeSymbol { Name: "ReadOnlySpan", Arity: 1 } span ? span.TypeArguments[0] : first;
        if (GeneratedKinds.AttributeFor(method.ContainingType, type) is not { } attribute
            || InterpAttributes.KindOf(attribute) != InterpolationKind.Auto
            || FirstNonAxis(type) is not { } member)
        {
            return;
        }

        Location declaration = SourceLocations.Of(attribute);
        bool canBeFixed = declaration.SourceTree is { } tree && context.Compilation.ContainsSyntaxTree(tree);
        context.ReportDiagnostic(Diagnostic.Create(
            DeclarationDescriptors.NotAVector, context.Operation.Syntax.GetLocation(), canBeFixed ? [declaration] : [], method.Name, type.Name, member));
    }

    /// <summary>A span form calls the scalar form, so that decides. Interp 0.1.0 marked nothing as generated, and its types are left alone.</summary>
    private static bool IsHandWritten(IMethodSymbol method) =>
        !DeclaredMembers.IsGenerated(method.OriginalDefinition)
        || (method.ReturnsVoid && method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
            .Any(other => !DeclaredMembers.IsGenerated(other.OriginalDefinition) && other.Parameters.Length == 3 && IsElementOf(other.ReturnType, method)));

    private static bool IsElementOf(ITypeSymbol type, IMethodSymbol spanForm) =>
        spanForm.Parameters[spanForm.Parameters.Length - 1].Type is INamedTypeSymbol { Arity: 1 } destination
        && SymbolEqualityComparer.Default.Equals(destination.TypeArguments[0], type);

    /// <summary>Null unless the type is a vector under <c>Auto</c>, and its members are not named as axes.</summary>
    private static string? FirstNonAxis(ITypeSymbol type)
    {
        if (HiddenComponents.Of(type) is { } hidden)
        {
            return type.Name == "Complex" ? null : ShapeNames.FirstNonAxis(hidden.Properties);
        }

        bool isVector = HeldTypes.Of(type) is not null && !MatrixReader.IsNamedAsTransform(type);
        TupleShape? tuple = isVector ? TupleShape.OfStorage(type, InterpolationKind.Auto) : null;
        bool isRow = tuple is { Kind: InterpolationKind.Vector, Members.Count: > 1 } && tuple.Members.All(member => ScalarTypes.IsFloating(member.Type));
        return isRow ? ShapeNames.FirstNonAxis([.. tuple!.Members.Select(member => member.Name)]) : null;
    }
}
