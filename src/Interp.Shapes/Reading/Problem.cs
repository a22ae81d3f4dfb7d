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
    SteppedMember,
    Cycle,
    BadRule,
    NotCopied,
}

/// <summary>Something that the user must be told about a declaration.</summary>
/// <param name="Kind">The rule.</param>
/// <param name="Location">Where to report it.</param>
/// <param name="Arguments">The arguments of the rule's message.</param>
internal sealed record Problem(ProblemKind Kind, Location Location, params string[] Arguments)
{
    /// <summary>Whether it stops generation.</summary>
    public bool IsError => Kind is not (ProblemKind.SteppedMember or ProblemKind.NotCopied);

    /// <summary>For a stepped member, its type, if a kind written where the problem is reported would apply to it.</summary>
    public ITypeSymbol? SteppedType { get; init; }

    /// <summary>Keeps the problems from an index on from suggesting a kind: their member cannot be written, so no kind would help.</summary>
    public static void WithdrawSuggestions(List<Problem> problems, int from)
    {
        for (int i = from; i < problems.Count; i++)
        {
            problems[i] = problems[i] with { SteppedType = null };
        }
    }
}

/// <summary>The type or member that is being read, as a message names and locates it.</summary>
internal sealed record Subject(string Name, Location Location);
