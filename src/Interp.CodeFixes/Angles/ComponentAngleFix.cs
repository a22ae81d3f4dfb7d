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
using Microsoft.CodeAnalysis.CSharp;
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
        List<ComponentAngle> all = [.. ComponentAngles.In(flow)];
        if (all.Find(found => IsAt(site, found.Read)) is not { } angle)
        {
            return null;
        }

        // The two reads of "q.z > 30 && q.z < 330" need one range. They are fixed together, since neither tells it alone.
        List<ComponentAngle> together = angle.Limits.Count == 0 ? [angle] : all.FindAll(other => SharesRange(other, angle));
        if (LimitsOf(site, flow, together) is not { } limits)
        {
            return null;
        }

        List<(SyntaxNode Read, string? Euler)> edits =
            together.ConvertAll(each => (each.Read.Syntax, EulerAngleFor(site, each.Read, limits)));
        if (edits.Exists(edit => edit.Euler is null))
        {
            return null;
        }

        return new("Use the Euler angle", editor => edits.ForEach(edit => Expressions.Replace(editor, edit.Read, _ => edit.Euler!)))
        {
            SharedNode = edits[0].Read,
        };
    }

    private static bool SharesRange(ComponentAngle other, ComponentAngle angle) => other.Limits.Count > 0
        && (other.Read.Value == angle.Read.Value || SyntaxFactory.AreEquivalent(other.Read.Syntax, angle.Read.Syntax));

    /// <summary>All that the reads are compared with or clamped to; null unless every use of each wants the Euler angle.</summary>
    private static List<double>? LimitsOf(FixSite site, MethodFlow flow, List<ComponentAngle> angles)
    {
        List<double> limits = [];
        foreach (ComponentAngle angle in angles)
        {
            if (!angle.WantsEulerAngle || ComponentUses.BoundsOf(site, flow, angle.Read) is not { } bounds)
            {
                return null;
            }

            limits.AddRange(angle.Limits.Concat(bounds));
        }

        return limits;
    }

    private static string? EulerAngleFor(FixSite site, Site component, List<double> limits)
    {
        bool hasAxis = component.Value.Index != QuaternionTypes.W;
        if (!hasAxis || component.Syntax is not MemberAccessExpressionSyntax read || TypeOutline.IsWritten(read))
        {
            return null;
        }

        ITypeSymbol quaternion = component.Value[0].Type!;
        if (LibraryLookup.LibraryOf(quaternion).ToEulerCode is not { } toEuler)
        {
            return null;
        }

        string? euler = InRangeOf(site, limits, $"{read.Expression}.{toEuler}.{read.Name}", quaternion);
        return euler is null || Expressions.TypeAt(site, read, euler) is null ? null : euler;
    }

    /// <summary>The Euler angle in the unit and range of the limits that it is compared with; null if no range holds them all.</summary>
    private static string? InRangeOf(FixSite site, List<double> limits, string euler, ITypeSymbol quaternion)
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
