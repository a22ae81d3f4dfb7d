using System.Composition;
using Interp.Analyzers;
using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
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
    /// <summary>A float's π is this close to a double's.</summary>
    private const double FloatRounding = 1e-6;

    protected override Repair? Plan(FixSite site, MethodFlow flow)
    {
        if (ComponentAngles.In(flow).FirstOrDefault(found => IsAt(site, found.Read)) is not { WantsEulerAngle: true } angle)
        {
            return null;
        }

        Value component = angle.Read.Value;
        if (component.Index == QuaternionTypes.W || site.Expression is not MemberAccessExpressionSyntax read || TypeOutline.IsWritten(read))
        {
            return null;
        }

        ITypeSymbol quaternion = component[0].Type!;
        if (LibraryLookup.LibraryOf(quaternion).ToEulerCode is not { } toEuler)
        {
            return null;
        }

        string? euler = InRangeOf(site, angle.Limits, $"{read.Expression}.{toEuler}.{read.Name}", quaternion);
        if (euler is null || Expressions.TypeAt(site, read, euler) is null)
        {
            return null;
        }

        return new("Use the Euler angle", editor => Expressions.Replace(editor, read, _ => euler));
    }

    /// <summary>The Euler angle in the unit and range of the limits that it is compared with; null if no range holds them all.</summary>
    private static string? InRangeOf(FixSite site, IReadOnlyList<double> limits, string euler, ITypeSymbol quaternion)
    {
        if (limits.Count == 0)
        {
            return euler;
        }

        Library library = LibraryLookup.LibraryOf(quaternion);
        double greatest = limits.Max(Math.Abs);
        if (library.Turn == Library.Radians && greatest <= Library.Radians + FloatRounding)
        {
            // These limits are in radians too, and the angle is between -π and π.
            return greatest <= Math.PI + FloatRounding ? euler : null;
        }

        if (greatest >= Library.Degrees / 2)
        {
            // Euler angles in degrees run from 0 to 360.
            return library.Turn == Library.Degrees && limits.All(limit => limit > 0) ? euler : null;
        }

        // Read as 350°, an angle of -10° would pass a limit of 45.
        if (library.SignedDegreesCode is not { } signed || MathCalls.EngineClassOf(quaternion) is not { } math)
        {
            return null;
        }

        return $"{site.NameOf(math)}.{signed.Replace("{0}", euler)}";
    }
}
