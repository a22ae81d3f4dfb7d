using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>One value for each declaration rule.</summary>
internal enum ProblemKind
{
    NotPartial,
    UnsupportedType,
    NoComponents,
    NotAQuaternion,
    KindDoesNotFit,
    Unreachable,
    StrayMark,
    DuplicateTarget,

    /// <summary>The only one that does not stop generation.</summary>
    SteppedFloats,
}

/// <summary>Something that the user must be told about a declaration.</summary>
/// <param name="Kind">The rule.</param>
/// <param name="Location">Where to report it.</param>
/// <param name="Arguments">The arguments of the rule's message.</param>
internal sealed record Problem(ProblemKind Kind, Location Location, params string[] Arguments)
{
    public bool IsError => Kind != ProblemKind.SteppedFloats;
}

/// <summary>The type or member that is being read, as a message names and locates it.</summary>
internal sealed record Subject(string Name, Location Location);
