using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers;

/// <summary>The declaration rules, one for each <see cref="ProblemKind"/>.</summary>
internal static class DeclarationDescriptors
{
    private const string Category = "Usage";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "INTERP101", "Make the type partial", "'{0}' must be partial, so that the members of '{1}' can be generated",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP101.md");

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "INTERP102", "Only an ordinary struct can be interpolated", "'{0}' cannot be interpolated: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP102.md");

    public static readonly DiagnosticDescriptor NoComponents = new(
        "INTERP103", "The struct has no components", "'{0}' has nothing to interpolate; {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP103.md");

    public static readonly DiagnosticDescriptor NotAQuaternion = new(
        "INTERP104", "A rotation has four components",
        "'{0}' is marked Rotation, which needs a struct of four components of one floating-point type, but {1}; "
            + "use Direction for a unit vector, and Degrees or Radians for angles",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP104.md");

    public static readonly DiagnosticDescriptor KindDoesNotFit = new(
        "INTERP105", "The kind does not fit the type", "'{0}' cannot be blended as {1}, which needs {2}; remove the kind or change the type",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP105.md");

    public static readonly DiagnosticDescriptor Unreachable = new(
        "INTERP106", "A member cannot be read or set", "'{0}' cannot be blended: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP106.md");

    public static readonly DiagnosticDescriptor StrayMark = new(
        "INTERP107", "InterpolateAs applies to no stored member",
        "[InterpolateAs] on '{0}' would be ignored, because that holds no state of its own or its state is already marked; "
            + "move it to the field that holds the value, or remove it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP107.md");

    public static readonly DiagnosticDescriptor DuplicateTarget = new(
        "INTERP108", "A type is named twice on one class", "'{1}' already has members for '{0}'; remove this attribute, or move it to another class",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP108.md");

    public static readonly DiagnosticDescriptor SteppedFloats = new(
        "INTERP109", "A member that holds floats is stepped",
        "'{0}' holds floating-point numbers but is stepped, because {1}; state its kind with [InterpolateAs]",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP109.md");

    public static IReadOnlyDictionary<ProblemKind, DiagnosticDescriptor> ByProblem { get; } = new Dictionary<ProblemKind, DiagnosticDescriptor>
    {
        [ProblemKind.NotPartial] = NotPartial,
        [ProblemKind.UnsupportedType] = UnsupportedType,
        [ProblemKind.NoComponents] = NoComponents,
        [ProblemKind.NotAQuaternion] = NotAQuaternion,
        [ProblemKind.KindDoesNotFit] = KindDoesNotFit,
        [ProblemKind.Unreachable] = Unreachable,
        [ProblemKind.StrayMark] = StrayMark,
        [ProblemKind.DuplicateTarget] = DuplicateTarget,
        [ProblemKind.SteppedFloats] = SteppedFloats,
    };
}
