using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises settings: the project's fields and auto-properties that keep their value while the code runs.</summary>
internal static class Settings
{
    /// <summary>Where a script sets itself up, so that a field which is written only there is still a setting.</summary>
    private static readonly string[] SetUpWords = ["awake", "start", "ready", "init*", "validate", "reset"];

    public static bool Contains(MethodFlow flow, ISymbol member) => IsStored(flow, member) && WritesOf(flow, member).All(IsInSetUp);

    /// <summary>The number that a value is: a constant, or a setting with a constant initialiser that no code overwrites.</summary>
    public static double? NumberOf(MethodFlow flow, Value value) => value switch
    {
        { Kind: ValueKind.Constant } => value.Number,
        { Kind: ValueKind.Negate } => -NumberOf(flow, value[0]),
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: { } member } when NumberTypes.IsScalar(value.Type) =>
            flow.LookInside(value) is { Kind: ValueKind.Constant } inside ? inside.Number : InitialNumberOf(flow, member),
        _ => null,
    };

    private static double? InitialNumberOf(MethodFlow flow, ISymbol member)
    {
        EqualsValueClauseSyntax? initializer = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(flow.Cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };
        if (initializer is null || !flow.Compilation.Compilation.ContainsSyntaxTree(initializer.SyntaxTree) || WritesOf(flow, member).Any())
        {
            return null;
        }

        SemanticModel model = flow.Compilation.Sources.ModelOf(initializer.SyntaxTree);
        return model.GetConstantValue(initializer.Value, flow.Cancellation).Value switch
        {
            int number => number,
            float number => number,
            double number => number,
            _ => null,
        };
    }

    private static bool IsStored(MethodFlow flow, ISymbol member) => member switch
    {
        IFieldSymbol => !member.DeclaringSyntaxReferences.IsEmpty,
        IPropertySymbol { GetMethod: { IsAbstract: false } getter } => getter.DeclaringSyntaxReferences.Any(declared =>
            declared.GetSyntax(flow.Cancellation) is AccessorDeclarationSyntax { Body: null, ExpressionBody: null }),
        _ => false,
    };

    /// <summary>The writes in the member's own type, and in the type that is analysed.</summary>
    private static IEnumerable<ExpressionSyntax> WritesOf(MethodFlow flow, ISymbol member) =>
        new[] { member.ContainingType, flow.Symbol.ContainingType }
            .SelectMany(type => flow.Compilation.OutlineOf(type, flow.Cancellation).UsesOf(member))
            .Where(TypeOutline.IsWritten);

    private static bool IsInSetUp(SyntaxNode write) => MemberBodies.Around(write) switch
    {
        ConstructorDeclarationSyntax => true,
        MethodDeclarationSyntax method => method.ReturnType is PredefinedTypeSyntax && Words.Has(method.Identifier.ValueText, SetUpWords),
        _ => false,
    };
}
