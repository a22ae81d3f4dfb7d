using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises a weight that is the same in every frame: one made of constants and of settings.</summary>
internal static class ConstantWeights
{
    /// <summary>Where a script sets itself up, so that a field which is written only there is still a setting.</summary>
    private static readonly string[] SetUpWords = ["awake", "start", "ready", "init*", "validate", "reset"];

    /// <summary>Whether a weight is such, and is not seen to be 0 or less, or 1 or more, which would hold or snap.</summary>
    public static bool IsShare(MethodFlow flow, Term weight)
    {
        if (weight.Factors.Length == 0)
        {
            return weight.Coefficient is > 0 and < 1;
        }

        return weight.Factors.All(factor => IsConstant(flow, factor));
    }

    private static bool IsConstant(MethodFlow flow, Value value) => value switch
    {
        { Kind: ValueKind.Constant } => true,
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide }
            or { Function: MathFunction.Clamp or MathFunction.Clamp01 } => value.Operands.All(operand => IsConstant(flow, operand)),
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: { } member } => IsSetting(flow, member),
        _ => false,
    };

    /// <summary>A field that the code changes may be the progress of a blend, and one with a getter may be anything.</summary>
    private static bool IsSetting(MethodFlow flow, ISymbol member)
    {
        if (LibraryLookup.Has(member, MemberRole.FixedStepTime))
        {
            return true;
        }

        bool isStored = member is IFieldSymbol || (member is IPropertySymbol { GetMethod: { } getter } && IsAutomatic(flow, getter));
        if (!isStored || member.DeclaringSyntaxReferences.IsEmpty || FrameTimes.IsNamed(member))
        {
            return false;
        }

        bool IsChangedIn(INamedTypeSymbol type) =>
            flow.Compilation.OutlineOf(type, flow.Cancellation).UsesOf(member).Any(use => TypeOutline.IsWritten(use) && !IsInSetUp(use));
        return !IsChangedIn(member.ContainingType) && !IsChangedIn(flow.Symbol.ContainingType);
    }

    private static bool IsAutomatic(MethodFlow flow, IMethodSymbol getter) => !getter.IsAbstract && getter.DeclaringSyntaxReferences.Any(declared =>
        declared.GetSyntax(flow.Cancellation) is AccessorDeclarationSyntax { Body: null, ExpressionBody: null });

    private static bool IsInSetUp(SyntaxNode write) => MemberBodies.Around(write) switch
    {
        ConstructorDeclarationSyntax => true,
        MethodDeclarationSyntax method => method.ReturnType is PredefinedTypeSyntax && Words.Has(method.Identifier.ValueText, SetUpWords),
        _ => false,
    };
}
