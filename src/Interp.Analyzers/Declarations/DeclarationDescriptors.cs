using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers;

/// <summary>The declaration rules: one for each <see cref="ProblemKind"/>, and one that is reported at a call.</summary>
internal static class DeclarationDescriptors
{
    private const string Category = "Usage";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "INTERP101",
        title: "Make the type partial",
        messageFormat: "'{0}' must be partial, so that the members of '{1}' can be generated",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "Interp generates its members in a file of their own. C# allows that only if the type, and each type that it is "
            + "nested in, is partial.",
        helpLinkUri: HelpLinks.For("INTERP101"));

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "INTERP102",
        title: "The type cannot be interpolated",
        messageFormat: "'{0}' cannot be interpolated: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "A blend makes a new value, and its span forms hold many. That is not possible or not safe for some types, such "
            + "as a ref struct, a class with a finalizer or a Unity object. Keep the values in a plain struct or class.",
        helpLinkUri: HelpLinks.For("INTERP102"));

    public static readonly DiagnosticDescriptor NoComponents = new(
        "INTERP103",
        title: "The type has no components",
        messageFormat: "'{0}' has nothing to interpolate; {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "Interp blends stored state: instance fields, auto-properties and captured primary constructor parameters. This "
            + "type has none that can be blended. Static members and computed properties do not count.",
        helpLinkUri: HelpLinks.For("INTERP103"));

    public static readonly DiagnosticDescriptor NotAQuaternion = new(
        "INTERP104",
        title: "A rotation has four components",
        messageFormat: "'{0}' is marked Rotation, which needs a struct of four components of one floating-point type, but {1}; "
            + "use Direction for a unit vector, and Degrees or Radians for angles",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "The kind Rotation means a unit quaternion, which has four components of one floating-point type. Use Direction "
            + "for a unit vector, and Degrees or Radians for angles.",
        helpLinkUri: HelpLinks.For("INTERP104"));

    public static readonly DiagnosticDescriptor KindDoesNotFit = new(
        "INTERP105",
        title: "The kind does not fit the type",
        messageFormat: "'{0}' cannot be blended as {1}, which needs {2}; remove the kind or change the type",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "Each InterpolationKind needs a certain shape. Direction needs two or more floats, for example, and Transform "
            + "needs a matrix. Change the type, or remove the kind so that the shape decides.",
        helpLinkUri: HelpLinks.For("INTERP105"));

    public static readonly DiagnosticDescriptor Unreachable = new(
        "INTERP106",
        title: "A member cannot be read or set",
        messageFormat: "'{0}' cannot be blended: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "Generated code must read and set each member that it blends, through an accessible field, a property of the same "
            + "name, or a constructor. If you cannot change the type, copy its value into an Interpolatable type of your own.",
        helpLinkUri: HelpLinks.For("INTERP106"));

    public static readonly DiagnosticDescriptor StrayMark = new(
        "INTERP107",
        title: "An attribute applies to no stored member",
        messageFormat: "The attribute on '{0}' would be ignored, because that holds no state of its own or its state is already marked; "
            + "move it to the field that holds the value, or remove it",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "InterpolateAs and InterpolateWith say how stored state is blended. On a static member or a computed property, or "
            + "on state that is already marked, they would have no effect.",
        helpLinkUri: HelpLinks.For("INTERP107"));

    public static readonly DiagnosticDescriptor DuplicateTarget = new(
        "INTERP108",
        title: "A type is named twice on one class",
        messageFormat: "'{1}' already has members for '{0}'; remove this attribute, or move it to another class",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "Two InterpolatorFor attributes for one type would give a class two methods with the same signature. To blend a "
            + "type in two ways, use two classes.",
        helpLinkUri: HelpLinks.For("INTERP108"));

    public static readonly DiagnosticDescriptor SteppedMember = new(
        "INTERP109",
        title: "A member that could move is stepped",
        messageFormat: "'{0}' keeps its start value until t reaches 1, because {1}; {2}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A member that Interp is not sure how to blend keeps its start value until t reaches 1, and then jumps. Give it a "
            + "kind that blends it, or mark it [InterpolateAs(InterpolationKind.Step)] if that is what you want.",
        helpLinkUri: HelpLinks.For("INTERP109"));

    public static readonly DiagnosticDescriptor NotAVector = new(
        "INTERP110",
        title: "Floats that may be no vector are turned as one",
        messageFormat: "{0} treats the members of '{1}' as the axes of one vector, so that each changes the others, but '{2}' is not named like an axis; "
            + "state Composite to blend each by itself, or Vector to keep this",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "Unless it is told otherwise, Interp takes a struct of nothing but floats for one vector, which Slerp turns and "
            + "Nlerp normalises. That is wrong for separate quantities, such as a field of view and a distance. State Composite "
            + "to blend each by itself, or Vector if it is a vector.",
        helpLinkUri: HelpLinks.For("INTERP110"));

    public static readonly DiagnosticDescriptor Cycle = new(
        "INTERP111",
        title: "A type holds itself",
        messageFormat: "'{0}' cannot be blended, because it leads back to '{1}' and the blend might never end; "
            + "mark it [InterpolateAs(InterpolationKind.Step)], or give it a method with [InterpolateWith]",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "A member leads back to the type that holds it, as a bone's parent does. Such values can form a loop, which a "
            + "blend would follow for ever. Mark the member Step, or blend it with a method of your own.",
        helpLinkUri: HelpLinks.For("INTERP111"));

    public static readonly DiagnosticDescriptor BadRule = new(
        "INTERP112",
        title: "The method of InterpolateWith cannot be called",
        messageFormat: "'{0}' cannot be blended with '{1}', because {2}; it needs '{3}', where t may be a double",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: "The method that InterpolateWith names must be static and accessible from the type. It takes the two values and a "
            + "float or double t, and returns the blended value.",
        helpLinkUri: HelpLinks.For("INTERP112"));

    public static readonly DiagnosticDescriptor NotCopied = new(
        "INTERP113",
        title: "A member cannot be copied into an existing instance",
        messageFormat: "'{0}' cannot be copied into an existing '{1}', because {2}, so a destination keeps its own; "
            + "make it settable, or mark it [InterpolateAs(InterpolationKind.Step)] to accept that",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A blend into an existing instance cannot set a member that is read-only, or private to a plain base class, so "
            + "the destination keeps its own value. Give the member a setter, or mark it Step to accept that.",
        helpLinkUri: HelpLinks.For("INTERP113"));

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
