using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers;

/// <summary>The declaration rules: one for each <see cref="ProblemKind"/>, and one that is reported at a call.</summary>
internal static class DeclarationDescriptors
{
    private const string Category = "Usage";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "INTERP101", "Make the type partial", "'{0}' must be partial, so that the members of '{1}' can be generated",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP101.md");

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "INTERP102", "The type cannot be interpolated", "'{0}' cannot be interpolated: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP102.md");

    public static readonly DiagnosticDescriptor NoComponents = new(
        "INTERP103", "The type has no components", "'{0}' has nothing to interpolate; {1}",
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
        "INTERP107", "An attribute applies to no stored member",
        "The attribute on '{0}' would be ignored, because that holds no state of its own or its state is already marked; "
            + "move it to the field that holds the value, or remove it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP107.md");

    public static readonly DiagnosticDescriptor DuplicateTarget = new(
        "INTERP108", "A type is named twice on one class", "'{1}' already has members for '{0}'; remove this attribute, or move it to another class",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP108.md");

    public static readonly DiagnosticDescriptor SteppedMember = new(
        "INTERP109", "A member that could move is stepped",
        "'{0}' keeps its start value until t reaches 1, because {1}; {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP109.md");

    public static readonly DiagnosticDescriptor NotAVector = new(
        "INTERP110", "Floats that may be no vector are turned as one",
        "{0} treats the members of '{1}' as the axes of one vector, so that each changes the others, but '{2}' is not named like an axis; "
            + "state Composite to blend each by itself, or Vector to keep this",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP110.md");

    public static readonly DiagnosticDescriptor Cycle = new(
        "INTERP111", "A type holds itself",
        "'{0}' cannot be blended, because it leads back to '{1}' and the blend might never end; "
            + "mark it [InterpolateAs(InterpolationKind.Step)], or give it a method with [InterpolateWith]",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP111.md");

    public static readonly DiagnosticDescriptor BadRule = new(
        "INTERP112", "The method of InterpolateWith cannot be called", "'{0}' cannot be blended with '{1}', because {2}; it needs '{3}', where t may be a double",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP112.md");

    public static readonly DiagnosticDescriptor NotCopied = new(
        "INTERP113", "A member cannot be copied into an existing instance",
        "'{0}' cannot be copied into an existing '{1}', because {2}, so a destination keeps its own; "
            + "make it settable, or mark it [InterpolateAs(InterpolationKind.Step)] to accept that",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: RuleDescriptors.HelpFolder + "INTERP113.md");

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
        [ProblemKind.SteppedMember] = SteppedMember,
        [ProblemKind.Cycle] = Cycle,
        [ProblemKind.BadRule] = BadRule,
        [ProblemKind.NotCopied] = NotCopied,
    };
}
