using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.CodeFixes.Editing;
using Interp.CodeFixes.MathCode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.CodeFixes.Angles;

/// <summary>Reads the Euler angle about the same axis, where the engine's unit and order for it are known.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ComponentAngleFix() : FactFix(RuleDescriptors.ComponentAsAngle)
{
    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (ComponentAngles.In(flow).FirstOrDefault(found => IsAt(site, found.Read)) is not { Read.Value: var component, WantsEulerAngle: true } angle
            || component.Index == QuaternionTypes.W
            || site.Expression is not MemberAccessExpressionSyntax read
            || TypeOutline.IsWritten(read))
        {
            return null;
        }

        Library library = LibraryLookup.LibraryOf(component[0].Type);
        string? euler = library.ToEulerCode is null ? null : $"{read.Expression}.{library.ToEulerCode}.{read.Name}";
        if (euler is not null && angle.Limits.Count > 0)
        {
            euler = InRangeOf(site, angle.Limits, euler, component[0].Type!);
        }

        return euler is not null && Expressions.TypeAt(site, read, euler) is not null
            ? new("Use the Euler angle", editor => Expressions.Replace(editor, read, _ => euler))
            : null;
    }

    /// <summary>
    /// Euler angles in degrees run from 0 to 360, so -10° would pass a limit of 45 unless it is given its sign back. Those in
    /// radians have their sign, but a limit past a whole turn was written in degrees. Null where no range has all the limits.
    /// </summary>
    private static string? InRangeOf(FixSite site, IReadOnlyList<double> limits, string euler, ITypeSymbol quaternion)
    {
        if (MathCalls.EngineClassOf(quaternion) is not { } math)
        {
            return null;
        }

        double turn = LibraryLookup.LibraryOf(quaternion).Turn!.Value;
        const double HalfTurnInDegrees = Library.Degrees / 2, FloatRounding = 1e-6;
        double greatest = limits.Max(Math.Abs);
        if (turn == Library.Degrees)
        {
            if (greatest < HalfTurnInDegrees)
            {
                return $"{site.NameOf(math)}.DeltaAngle(0, {euler})";
            }

            return limits.All(limit => limit > 0) ? euler : null;
        }

        if (greatest <= (turn / 2) + FloatRounding)
        {
            return euler;
        }

        return greatest > turn + FloatRounding && greatest < HalfTurnInDegrees ? $"{site.NameOf(math)}.RadToDeg({euler})" : null;
    }
}
