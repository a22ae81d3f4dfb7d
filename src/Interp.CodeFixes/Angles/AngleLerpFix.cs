using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Angles;

/// <summary>Slerps the rotations behind Euler angles, or blends one angle the short way round.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AngleLerpFix() : FactFix(RuleDescriptors.LinearAngleBlend)
{
    private const string Title = "Blend the angle the short way round";

    protected override Repair? Plan(FixSite site, MethodFlow flow) =>
        WrappedAngles.In(flow).FirstOrDefault(found => IsAt(site, found.Lerp.Site)) switch
        {
            { Lerp.Site.Value.Shape: not null } blend => EulerSlerp.Plan(site, flow, blend),
            { Period: { } period } blend => UseLerpAngle(site, blend.Lerp.Site.Value.Symbol, period) ?? Unwrap(site, flow, blend.Lerp, period),
            _ => null,
        };

    /// <summary>A float constant such as Rad2Deg gives a period that is only this close to a whole turn.</summary>
    private static bool IsPeriod(double period, double turn) => Math.Abs((period / turn) - 1) < 1e-6;

    private static Repair? UseLerpAngle(FixSite site, ISymbol? lerp, double period)
    {
        // The angle lerp of a library that is not in the table may take either unit.
        if (lerp?.Name != "Lerp" || LibraryLookup.LibraryOf(lerp) is not { Turn: { } turn, LerpAngleMethod: { } method })
        {
            return null;
        }

        return IsPeriod(period, turn) ? CallRenames.Rename(site, $"Use {method}", method) : null;
    }

    private static Repair? Unwrap(FixSite site, MethodFlow flow, LerpSite lerp, double period)
    {
        if (lerp.Site.Value.Kind == ValueKind.Call)
        {
            return MoveEnd(site, CallOperands.At(site, 0), CallOperands.At(site, 1), period);
        }

        if (OperandOf(flow, site.Expression, lerp.IsDifference) is not { } written)
        {
            ExpressionSyntax? End(Value end) => OperandOf(flow, site.Expression, value => value == end);
            return MoveEnd(site, End(lerp.From), End(lerp.To), period);
        }

        string difference = Expressions.WithoutParentheses(written).ToString();
        return Shortest(site, difference, Expressions.TypeAt(site, site.Expression, difference), period) is { } wrapped
            ? new(Title, editor => Expressions.Replace(editor, written, _ => wrapped))
            : null;
    }

    /// <summary>Moves the end by whole turns to within half a turn of the start.</summary>
    private static Repair? MoveEnd(FixSite site, ExpressionSyntax? from, ExpressionSyntax? to, double period)
    {
        if (from is null || to is null || to.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 })
        {
            return null;
        }

        bool canRepeatStart = SideEffects.CanReadTwice(site, from);
        string start = canRepeatStart ? Expressions.Operand(from) : site.Names.Take("start", from);
        ITypeSymbol? type = Expressions.TypeAt(site, site.Expression, $"{Expressions.Operand(to)} - {Expressions.Operand(from)}");
        if (Shortest(site, $"{Expressions.Operand(to)} - {start}", type, period) is not { } step)
        {
            return null;
        }

        string near = to.Parent is ArgumentSyntax ? $"{start} + {step}" : $"({start} + {step})";
        if (canRepeatStart)
        {
            return new(Title, editor => Expressions.Replace(editor, to, _ => near));
        }

        if (Insertion.ToHoist(site, from) is not { } insertion)
        {
            return null;
        }

        return new(Title, editor =>
        {
            Expressions.Replace(editor, from, _ => start);
            Expressions.Replace(editor, to, _ => near);
            insertion.Add(editor, [$"var {start} = {Expressions.WithoutParentheses(from)};"]);
        });
    }

    private static string? Shortest(FixSite site, string difference, ITypeSymbol? type, double period) =>
        type is not null && Turn(site, period, type) is { } turn
            ? MathCalls.Call(site, "IEEERemainder", $"{difference}, {turn}", type)
            : null;

    /// <summary>
    /// A whole turn in degrees, radians or turns. Any other scale may be a gain, as in <c>0.5f * Atan2(y, x)</c>, where a jump
    /// by the period is another angle.
    /// </summary>
    private static string? Turn(FixSite site, double period, ITypeSymbol type)
    {
        if (IsPeriod(period, Library.Degrees))
        {
            return "360";
        }

        if (IsPeriod(period, 1))
        {
            return "1";
        }

        return IsPeriod(period, Library.Radians) && MathCalls.Pi(site, type) is { } pi ? $"2 * {pi}" : null;
    }
}
