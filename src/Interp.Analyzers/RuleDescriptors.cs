using Microsoft.CodeAnalysis;

namespace Interp.Analyzers;

/// <summary>The usage rules. In each message, {0} says what this site does and where its value came from.</summary>
internal static class RuleDescriptors
{
    /// <summary>The folder of rule pages, relative to the root of the repository and of the package.</summary>
    public const string HelpFolder = "docs/rules/";

    private const string Category = "Reliability";

    public static readonly DiagnosticDescriptor UnclampedAcos = new(
        "INTERP001", "Clamp the argument of Acos or Asin", "{0}, where the result is NaN",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP001.md");

    public static readonly DiagnosticDescriptor MissingHemisphereCheck = new(
        "INTERP002", "Check the hemisphere before blending quaternions", "{0}, so the blend can turn the long way round",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP002.md");

    public static readonly DiagnosticDescriptor UnnormalizedInput = new(
        "INTERP003", "Pass a value of unit length", "'{0}' expects unit length, but {1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP003.md");

    public static readonly DiagnosticDescriptor ZeroSine = new(
        "INTERP004", "Guard the sine that divides slerp weights", "This slerp divides by the sine of its angle, which is zero for {0}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP004.md");

    public static readonly DiagnosticDescriptor UnnormalizedLerp = new(
        "INTERP005", "Normalise a lerped rotation or direction", "{0} without being normalised, so it is shorter than unit length",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP005.md");

    public static readonly DiagnosticDescriptor FrameRateDependentLerp = new(
        "INTERP006", "Make smoothing independent of the frame rate", "{0}, so its path depends on the frame rate",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP006.md");

    public static readonly DiagnosticDescriptor LinearAngleBlend = new(
        "INTERP007", "Do not blend wrapped angles linearly", "{0}, which turns the long way round where the angle wraps",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP007.md");

    public static readonly DiagnosticDescriptor UnprovenAcos = new(
        "INTERP008", "The argument of Acos or Asin is not proven in range", "{0}; outside [-1, 1] the result is NaN",
        Category, DiagnosticSeverity.Hidden, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP008.md");

    public static readonly DiagnosticDescriptor ComponentAsAngle = new(
        "INTERP009", "Do not use a quaternion's component as an angle", "{0}, but it is a quaternion's component, from -1 to 1, not an angle",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP009.md");

    public static readonly DiagnosticDescriptor StuckWeight = new(
        "INTERP010", "Give the blend a weight that can move", "The weight of this blend {0}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpFolder + "INTERP010.md");
}
