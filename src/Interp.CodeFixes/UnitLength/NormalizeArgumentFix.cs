using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Rules;
using Interp.Analyzers.Symbols;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.CodeFixes.UnitLength;

/// <summary>Normalises an argument that must be unit, or passes the identity for a zero quaternion.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class NormalizeArgumentFix() : UsageFix(RuleDescriptors.UnnormalizedInput)
{
    private const string NormalizeTitle = "Normalise the argument";
    private const string IdentityTitle = "Use the identity rotation";

    /// <summary>A value that is zero in one target may be a real rotation in another, which the identity must not replace.</summary>
    private protected override DiagnosticAnalyzer? ConfirmingAnalyzer { get; } = new UsageAnalyzer();

    protected override Repair? Plan(FixSite site)
    {
        if (CallOperands.IsWrittenTo(site) || site.Model.GetTypeInfo(site.Expression, site.Cancellation).ConvertedType is not { } type)
        {
            return null;
        }

        if (site.Finding.Properties.ContainsKey(UnitInputRule.IsZeroProperty))
        {
            return Identity(site, type) is { } identity ? Replace(site, IdentityTitle, identity) : null;
        }

        if (Normalizers.Copying(site, type, site.Callee?.ContainingType) is not { } template)
        {
            return Normalizers.InPlace(site, type) is { } method ? ThroughLocal(site, NormalizeTitle, "{0}", method) : null;
        }

        // "x.normalized" needs x to have the parameter's type, which "new(...)" and a converted Vector4 have only after a cast.
        bool isConverted = !site.Model.GetConversion(site.Expression, site.Cancellation).IsIdentity;
        bool needsCast = template.StartsWith("{0}", StringComparison.Ordinal)
            && (isConverted || site.Expression is ImplicitObjectCreationExpressionSyntax);
        template = needsCast ? template.Replace("{0}", $"(({site.NameOf(type)}){{0}})") : template;
        return Replace(site, NormalizeTitle, template);
    }

    private static Repair? Replace(FixSite site, string title, string template) =>
        site.Wrap(title, template) ?? ThroughLocal(site, title, template, inPlaceMethod: null);

    private static string? Identity(FixSite site, ITypeSymbol type)
    {
        bool mayHaveEffects = site.Expression.DescendantNodesAndSelf()
            .Any(node => node is InvocationExpressionSyntax || SideEffects.MayBeIn(node));
        if (mayHaveEffects || !QuaternionTypes.Contains(type) || TupleTypes.ShapeOf(type) is not { } shape)
        {
            return null;
        }

        if (TupleCode.HasOtherState(type, shape) && !IsAllDefault(site))
        {
            return null;
        }

        string name = site.NameOf(type);
        ISymbol[] members = [.. type.GetMembers().Where(site.CanUse)];
        IEnumerable<ISymbol> constants = members.Where(member => member is IFieldSymbol or IPropertySymbol && member.IsStatic);
        if (constants.FirstOrDefault(constant => ShapeNames.Key(constant.Name) == "identity") is { } identity)
        {
            return $"{name}.{identity.Name}";
        }

        const int W = QuaternionTypes.W;
        IMethodSymbol? constructor = members.OfType<IMethodSymbol>().FirstOrDefault(method =>
            method.MethodKind == MethodKind.Constructor
                && method.Parameters.Length == shape.Dimension
                && method.Parameters.All(part => shape.ComponentOf(part) is not null));
        if (constructor is not null)
        {
            IEnumerable<int> arguments = constructor.Parameters.Select(part => shape.ComponentOf(part) == W ? 1 : 0);
            return $"new {name}({string.Join(", ", arguments)})";
        }

        ISymbol? w = members.FirstOrDefault(member =>
            member is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { IsReadOnly: false } && shape.ComponentOf(member) == W);
        return w is null ? null : $"new {name} {{{{ {w.Name} = 1 }}}}";
    }

    private static bool IsAllDefault(FixSite site) => site.Expression
        is DefaultExpressionSyntax or LiteralExpressionSyntax
        or BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0, Initializer: null };

    /// <summary>Passes a new local, so that the variable behind a <c>ref</c> argument keeps its value.</summary>
    private static Repair? ThroughLocal(FixSite site, string title, string template, string? inPlaceMethod)
    {
        if (StatementOf(site) is not { } statement)
        {
            return null;
        }

        string name = site.Names.Take("unit", statement);
        List<StatementSyntax> added =
            [SyntaxFactory.ParseStatement($"var {name} = {Templates.Fill(template, site.Expression.WithoutTrivia()).ToFullString()};")];
        if (inPlaceMethod is not null)
        {
            added.Add(SyntaxFactory.ParseStatement($"{name}.{inPlaceMethod}();"));
        }

        return new(title, editor =>
        {
            editor.ReplaceNode(site.Expression, (current, _) => SyntaxFactory.IdentifierName(name).WithTriviaFrom(current));
            Statements.InsertBefore(editor, statement, added);
        });
    }

    /// <summary>The statement before which the argument can be evaluated with no change of meaning; null if there is none.</summary>
    private static StatementSyntax? StatementOf(FixSite site)
    {
        bool followsEffects = site.Call!.DescendantNodes().Any(node => node.Span.End <= site.Expression.SpanStart
            && (node is InvocationExpressionSyntax or PostfixUnaryExpressionSyntax || SideEffects.MayBeIn(node)));
        if (followsEffects)
        {
            return null;
        }

        return site.Call.Parent switch
        {
            ExpressionStatementSyntax or ReturnStatementSyntax => (StatementSyntax)site.Call.Parent,
            AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax assignment } => assignment,
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } =>
                declaration.Parent as LocalDeclarationStatementSyntax,
            _ => null,
        };
    }
}
