using System.Composition;
using System.Globalization;
using Interp.Analyzers;
using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes;

/// <summary>Slerps the rotations behind Euler angles, or blends one angle the short way round.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AngleLerpFix() : FactFix(RuleDescriptors.LinearAngleBlend)
{
    private const string Title = "Blend the angle the short way round";

    protected override Repair? Plan(FixSite site, MethodFacts facts) =>
        WrappedAngles.In(facts).FirstOrDefault(found => IsAt(site, found.Lerp.Site)) switch
        {
            { Lerp.Site.Value.Shape: not null } blend => SlerpRotations(site, facts, blend),
            { Period: { } period } blend => UseLerpAngle(site, blend.Lerp.Site.Value.Symbol, period) ?? Unwrap(site, facts, blend.Lerp, period),
            _ => null,
        };

    /// <summary>A float constant such as Rad2Deg gives a period that is only this close to a whole turn.</summary>
    private static bool IsPeriod(double period, double turn) => Math.Abs((period / turn) - 1) < 1e-6;

    private static Repair? UseLerpAngle(FixSite site, ISymbol? lerp, double period) =>
        lerp is { Name: "Lerp", DeclaringSyntaxReferences.IsEmpty: true }
        && !lerp.ContainingType.GetMembers("LerpAngle").IsEmpty
        && IsPeriod(period, Names.IsUnity(lerp) ? WrappedAngles.Degrees : WrappedAngles.Radians)
            ? Expressions.Rename(site, "Use LerpAngle", "LerpAngle")
            : null;

    /// <summary>Only Unity's and Godot's order of Euler angles is known.</summary>
    private static Repair? SlerpRotations(FixSite site, MethodFacts facts, AngleLerp blend)
    {
        INamespaceSymbol engine = blend.Source.ContainingNamespace;
        if (blend.Lerp.Site.Value is not { Kind: ValueKind.Call } call
            || engine.GetTypeMembers("Quaternion").FirstOrDefault() is not { } quaternion
            || call.Operands.Select(operand => PartOf(facts, site.Expression, operand))
                .OfType<ExpressionSyntax>()
                .ToArray() is not { Length: 3 } operands)
        {
            return null;
        }

        string type = site.NameOf(quaternion);
        string? slerp = (engine.Name, blend.Period) switch
        {
            ("UnityEngine", WrappedAngles.Degrees) =>
                $"{type}.{call.Symbol!.Name.Replace("Lerp", "Slerp")}({type}.Euler({operands[0]}), {type}.Euler({operands[1]}), {operands[2]}).eulerAngles",
            ("Godot", WrappedAngles.Radians) =>
                $"{type}.FromEuler({operands[0]}).Slerp({type}.FromEuler({operands[1]}), {operands[2]}).GetEuler()",
            _ => null,
        };
        return slerp is null ? null : new("Slerp the rotations", editor => Expressions.Respell(editor, site.Expression, _ => slerp));
    }

    private static Repair? Unwrap(FixSite site, MethodFacts facts, LerpSite lerp, double period)
    {
        string? Shortest(string difference) => Expressions.TypeAt(site, site.Expression, difference) is { } type
            ? MathCalls.Spell(site, "IEEERemainder", $"{difference}, {Turn(site, period, type)}", type)
            : null;

        if (PartOf(facts, site.Expression, lerp.IsDifference) is { } written)
        {
            return Shortest(Expressions.Bare(written).ToString()) is { } wrapped
                ? new(Title, editor => Expressions.Respell(editor, written, _ => wrapped))
                : null;
        }

        if (PartOf(facts, site.Expression, lerp.From) is not { } from
            || PartOf(facts, site.Expression, lerp.To) is not { } to
            || to.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 }
            || Shortest($"{Expressions.Operand(to)} - {Expressions.Operand(from)}") is not { } step)
        {
            return null;
        }

        string Near(string start, string change) => to.Parent is ArgumentSyntax ? $"{start} + {change}" : $"({start} + {change})";
        if (Expressions.IsPlain(site, from))
        {
            return new(Title, editor => Expressions.Respell(editor, to, _ => Near(Expressions.Operand(from), step)));
        }

        string name = site.Names.Take("start", from);
        bool isConditional = site.Expression.Ancestors()
            .TakeWhile(node => node is not StatementSyntax)
            .Any(node => node is ConditionalExpressionSyntax or SwitchExpressionSyntax);
        string stepFromLocal = step.Replace($" - {Expressions.Operand(from)}, ", $" - {name}, ");
        return isConditional || Insertion.Before(site, [from]) is not { } insertion ? null : new(Title, editor =>
        {
            Expressions.Respell(editor, from, _ => name);
            Expressions.Respell(editor, to, _ => Near(name, stepFromLocal));
            insertion.Add(editor, [$"var {name} = {Expressions.Bare(from)};"]);
        });
    }

    private static string Turn(FixSite site, double period, ITypeSymbol type)
    {
        bool isSingle = type.SpecialType == SpecialType.System_Single;
        if (IsPeriod(period, WrappedAngles.Degrees))
        {
            return "360";
        }

        return IsPeriod(period, WrappedAngles.Radians) && MathCalls.Pi(site, type) is { } pi
            ? $"2 * {pi}"
            : period.ToString("R", CultureInfo.InvariantCulture) + (isSingle ? "f" : "");
    }
}
