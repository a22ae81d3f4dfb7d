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
        IMethodSymbol method = context.Operation is IInvocationOperation call
            ? call.TargetMethod
            : ((IMethodReferenceOperation)context.Operation).Method;
        if (method is not { Name: "Slerp" or "Nlerp", IsStatic: true, Parameters.Length: > 0 } || IsHandWritten(method))
        {
            return;
        }

        ITypeSymbol type = BlendedTypeOf(method);
        if (GeneratedKinds.AttributeFor(method.ContainingType, type) is not { } attribute)
        {
            return;
        }

        if (InterpAttributes.KindOf(attribute) != InterpolationKind.Auto || FirstNonAxis(type) is not { } member)
        {
            return;
        }

        // The fix edits the attribute, which it cannot do in another project.
        Location declaration = SourceLocations.Of(attribute);
        bool canBeFixed = declaration.SourceTree is { } tree && context.Compilation.ContainsSyntaxTree(tree);
        Location[] toFix = canBeFixed ? [declaration] : [];
        context.ReportDiagnostic(Diagnostic.Create(
            DeclarationDescriptors.NotAVector, context.Operation.Syntax.GetLocation(), toFix, method.Name, type.Name, member));
    }

    private static ITypeSymbol BlendedTypeOf(IMethodSymbol method)
    {
        ITypeSymbol first = method.Parameters[0].Type;
        return first is INamedTypeSymbol { Name: "ReadOnlySpan", Arity: 1 } span ? span.TypeArguments[0] : first;
    }

    /// <summary>
    /// Whether the user wrote the method, or the one for single values that this generated span overload calls. A library built
    /// with Interp 0.1.0 marks nothing as generated, so its methods count as hand-written.
    /// </summary>
    private static bool IsHandWritten(IMethodSymbol method)
    {
        if (!DeclaredMembers.IsGenerated(method.OriginalDefinition))
        {
            return true;
        }

        bool isSpanOverload = method.ReturnsVoid;
        return isSpanOverload && method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
            .Where(overload => BlendsElementsOf(overload, method))
            .Any(overload => !DeclaredMembers.IsGenerated(overload.OriginalDefinition));
    }

    private static bool BlendsElementsOf(IMethodSymbol overload, IMethodSymbol spanOverload) =>
        overload.Parameters.Length == 3
        && spanOverload.Parameters.Last().Type is INamedTypeSymbol { Arity: 1 } destination
        && SymbolEqualityComparer.Default.Equals(destination.TypeArguments[0], overload.ReturnType);

    /// <summary>The first member that is not named as an axis, if <c>Auto</c> takes the type for a vector; otherwise null.</summary>
    private static string? FirstNonAxis(ITypeSymbol type)
    {
        if (HiddenComponents.Of(type) is { } hidden)
        {
            return type.Name == "Complex" ? null : ShapeNames.FirstNonAxis(hidden.Properties);
        }

        if (HeldTypes.Of(type) is null || MatrixReader.IsNamedAsTransform(type))
        {
            return null;
        }

        TupleShape? tuple = TupleShape.OfStorage(type, InterpolationKind.Auto);
        if (tuple is not { Kind: InterpolationKind.Vector, Members.Count: > 1 })
        {
            return null;
        }

        bool holdsOnlyFloats = tuple.Members.All(member => ScalarTypes.IsFloating(member.Type));
        return holdsOnlyFloats ? ShapeNames.FirstNonAxis([.. tuple.Members.Select(member => member.Name)]) : null;
    }
}
