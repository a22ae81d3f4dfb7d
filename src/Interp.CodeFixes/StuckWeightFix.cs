using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.CodeFixes;

/// <summary>Divides as real numbers, or reads the total of a <c>TimeSpan</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class StuckWeightFix() : FactFix(RuleDescriptors.StuckWeight)
{
    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        // The cause may be inside a property or a helper, which a fix can change only in the same file.
        if (StuckWeights.In(flow).FirstOrDefault(found => found.Syntax.Span == site.Finding.Span) is not { } stuck
            || stuck.Cause.Syntax.SyntaxTree != site.Model.SyntaxTree)
        {
            return null;
        }

        // A constant past the end has no fix, since it may have been meant as a speed, a duration or a percentage.
        Repair? repair = (stuck.Flaw, stuck.Cause.Syntax) switch
        {
            (WeightFlaw.IntegerDivision, BinaryExpressionSyntax division) => DivideAsReals(site with { Expression = division }, division),
            (WeightFlaw.TimeComponent, MemberAccessExpressionSyntax read) => ReadTotal(site with { Expression = read }, read),
            _ => null,
        };
        return repair is null ? null : repair with { SharedNode = stuck.Cause.Syntax };
    }

    private static Repair? DivideAsReals(FixSite site, BinaryExpressionSyntax division)
    {
        if (RealTypeAround(site, division) is not { } type)
        {
            return null;
        }

        ExpressionSyntax dividend = division.Left;
        if (TimeComponent(site, dividend) is { } component)
        {
            return ReadTotal(site, component);
        }

        bool isPlainNumber = dividend is LiteralExpressionSyntax number && number.Token.Text.All(char.IsDigit);
        string suffix = type.SpecialType == SpecialType.System_Single ? "f" : ".0";

        // A cast before "a * b" converts a, and so the product.
        string real = isPlainNumber ? $"{dividend}{suffix}" : $"({site.NameOf(type)}){dividend}";
        return new("Divide as real numbers", editor =>
        {
            Expressions.Replace(editor, dividend, _ => real);
            DropCastAround(editor, site, division, type);
        });
    }

    /// <summary>The cast in <c>(float)(i / count)</c> came too late, and has no job once the dividend has one.</summary>
    private static void DropCastAround(SyntaxEditor editor, FixSite site, ExpressionSyntax division, ITypeSymbol type)
    {
        if (division.Parent is not ParenthesizedExpressionSyntax { Parent: CastExpressionSyntax cast })
        {
            return;
        }

        bool standsAlone = cast.Parent is ArgumentSyntax or EqualsValueClauseSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax;
        if (standsAlone && SymbolEqualityComparer.Default.Equals(site.Model.GetTypeInfo(cast, site.Cancellation).Type, type))
        {
            editor.ReplaceNode(cast, (current, _) =>
                Expressions.WithoutParentheses(((CastExpressionSyntax)current).Expression).WithTriviaFrom(current));
        }
    }

    private static Repair? ReadTotal(FixSite site, MemberAccessExpressionSyntax read)
    {
        if (RealTypeAround(site, read) is not { } type)
        {
            return null;
        }

        // Both sides of "elapsed.Seconds / duration.Seconds" start again each minute.
        SyntaxNode operand = read.Parent as CastExpressionSyntax ?? (SyntaxNode)read;
        MemberAccessExpressionSyntax? divisor = null;
        if (operand.Parent is BinaryExpressionSyntax quotient && quotient.Left == operand)
        {
            divisor = TimeComponent(site, quotient.Right);
        }

        string Total(MemberAccessExpressionSyntax component)
        {
            string total = $"{component.Expression}.Total{component.Name}";
            bool needsCast = type.SpecialType != SpecialType.System_Double && component.Parent is not CastExpressionSyntax;
            return needsCast ? $"({site.NameOf(type)}){total}" : total;
        }

        return new("Use the total time", editor =>
        {
            Expressions.Replace(editor, read, _ => Total(read));
            if (divisor is not null)
            {
                Expressions.Replace(editor, divisor, _ => Total(divisor));
            }
        });
    }

    private static MemberAccessExpressionSyntax? TimeComponent(FixSite site, ExpressionSyntax expression)
    {
        ExpressionSyntax read = (expression as CastExpressionSyntax)?.Expression ?? expression;
        bool isComponent = LibraryLookup.Has(site.Model.GetSymbolInfo(read, site.Cancellation).Symbol, MemberRole.TimeComponent);
        return isComponent ? read as MemberAccessExpressionSyntax : null;
    }

    /// <summary>The float or double that the integer arithmetic around an expression is converted to; null if it stays whole.</summary>
    private static ITypeSymbol? RealTypeAround(FixSite site, ExpressionSyntax expression) =>
        RealTypeAround(site.Model.GetOperation(expression, site.Cancellation));

    private static ITypeSymbol? RealTypeAround(IOperation? integer) => integer?.Parent switch
    {
        IBinaryOperation outer when NumberTypes.IsInteger(outer.Type) => RealTypeAround(outer),
        IConversionOperation { Type.SpecialType: SpecialType.System_Single or SpecialType.System_Double } conversion => conversion.Type,
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declaration } => RealTypeOfUses(declaration),
        _ => null,
    };

    /// <summary>The type for a <c>var</c>. A float serves as a double too, but not the other way round.</summary>
    private static ITypeSymbol? RealTypeOfUses(IVariableDeclaratorOperation declaration)
    {
        IOperation member = declaration;
        while (member.Parent is { } parent)
        {
            member = parent;
        }

        return member.Descendants().OfType<ILocalReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, declaration.Symbol))
            .Select(RealTypeAround)
            .OrderBy(type => type?.SpecialType == SpecialType.System_Double)
            .FirstOrDefault();
    }
}
