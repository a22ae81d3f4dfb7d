using Microsoft.CodeAnalysis;

namespace Interp.Analyzers;

/// <summary>The usage rules. In each message, {0} says what this site does and where its value came from.</summary>
internal static class RuleDescriptors
{
    private const string Category = "Reliability";

    public static readonly DiagnosticDescriptor UnclampedAcos = new(
        "INTERP001",
        title: "Clamp the argument of Acos or Asin",
        messageFormat: "{0}, where the result is NaN",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "Rounding can take a dot product of unit vectors, or a similar value, just past 1 or -1, and Acos and Asin return "
            + "NaN there. It happens for ordinary input, such as two equal directions. Clamp the argument to [-1, 1].",
        helpLinkUri: HelpLinks.For("INTERP001"));

    public static readonly DiagnosticDescriptor MissingHemisphereCheck = new(
        "INTERP002",
        title: "Check the hemisphere before blending quaternions",
        messageFormat: "{0}, so the blend can turn the long way round",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "The quaternions q and -q are one rotation. If the dot product of two quaternions is negative, a blend of their "
            + "components takes the longer arc. Negate one of them in that case.",
        helpLinkUri: HelpLinks.For("INTERP002"));

    public static readonly DiagnosticDescriptor UnnormalizedInput = new(
        "INTERP003",
        title: "Pass a value of unit length",
        messageFormat: "'{0}' expects unit length, but {1}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A slerp takes the dot product of its inputs for the cosine of their angle, which is true only at unit length. "
            + "Any other length gives the wrong speed and a scaled result. Normalise the value first.",
        helpLinkUri: HelpLinks.For("INTERP003"));

    public static readonly DiagnosticDescriptor ZeroSine = new(
        "INTERP004",
        title: "Guard the sine that divides slerp weights",
        messageFormat: "This slerp divides by the sine of its angle, which is zero for {0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "The weights of a slerp are divided by the sine of the angle between its inputs. That sine is zero when they are "
            + "equal or opposite, and the result is then NaN. Blend linearly where the angle is tiny, and treat opposite "
            + "directions apart.",
        helpLinkUri: HelpLinks.For("INTERP004"));

    public static readonly DiagnosticDescriptor UnnormalizedLerp = new(
        "INTERP005",
        title: "Normalise a lerped rotation or direction",
        messageFormat: "{0} without being normalised, so it is shorter than unit length",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A straight line between two unit vectors or quaternions runs inside the sphere, so a lerp of them is too short, "
            + "and scales whatever it rotates. Normalise the result, or use Nlerp or Slerp.",
        helpLinkUri: HelpLinks.For("INTERP005"));

    public static readonly DiagnosticDescriptor FrameRateDependentLerp = new(
        "INTERP006",
        title: "Make smoothing independent of the frame rate",
        messageFormat: "{0}, so its path depends on the frame rate",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        description: "Moving a value towards its target by a constant share, or by a rate times the frame time, gives another path at "
            + "each frame rate. The weight 1 - Exp(-rate * deltaTime) gives the same path at all of them.",
        helpLinkUri: HelpLinks.For("INTERP006"));

    public static readonly DiagnosticDescriptor LinearAngleBlend = new(
        "INTERP007",
        title: "Do not blend wrapped angles linearly",
        messageFormat: "{0}, which turns the long way round where the angle wraps",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        description: "An angle that comes from Atan2 or from a rotation's Euler angles jumps by a whole turn. A lerp across that jump "
            + "goes the long way: halfway from 170 to -170 degrees it gives 0. Blend the wrapped difference, or slerp the "
            + "rotations.",
        helpLinkUri: HelpLinks.For("INTERP007"));

    public static readonly DiagnosticDescriptor UnprovenAcos = new(
        "INTERP008",
        title: "The argument of Acos or Asin is not proven in range",
        messageFormat: "{0}; outside [-1, 1] the result is NaN",
        Category,
        DiagnosticSeverity.Hidden,
        isEnabledByDefault: true,
        description: "Acos and Asin return NaN outside [-1, 1], and nothing in this method keeps the argument in that range. It may be "
            + "safe for a reason outside the method. If not, clamp it.",
        helpLinkUri: HelpLinks.For("INTERP008"));

    public static readonly DiagnosticDescriptor ComponentAsAngle = new(
        "INTERP009",
        title: "Do not use a quaternion's component as an angle",
        messageFormat: "{0}, but it is a quaternion's component, from -1 to 1, not an angle",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "The x, y and z of a quaternion are its axis times the sine of half its angle, so each lies between -1 and 1. "
            + "They are not Euler angles, whatever an inspector shows as the rotation. Read the rotation's Euler angles "
            + "instead.",
        helpLinkUri: HelpLinks.For("INTERP009"));

    public static readonly DiagnosticDescriptor StuckWeight = new(
        "INTERP010",
        title: "Give the blend a weight that can move",
        messageFormat: "The weight of this blend {0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A weight should run smoothly from 0 to 1. An integer division jumps, a part of a TimeSpan such as Seconds is a "
            + "whole number that starts again, and a constant above 1 is always 1 in a lerp that clamps. Divide as floats, or "
            + "use a total such as TotalSeconds.",
        helpLinkUri: HelpLinks.For("INTERP010"));
}
