using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Reads collections, nullables and plain structs. They are blended only where the user writes a kind, never under <c>Auto</c>.</summary>
internal sealed class CompositeReader(PartReader parts, HostScope scope, List<Problem> problems)
{
    private readonly Dictionary<ITypeSymbol, Reading> known = new(SymbolEqualityComparer.Default);
    private readonly List<ITypeSymbol> path = [];

    /// <summary>Reads a collection or a nullable, whose kind is that of its elements.</summary>
    public Part? ReadContainer(ITypeSymbol type, ContainerKind container, ITypeSymbol elementType, InterpolationKind kind, Subject subject)
    {
        if (!elementType.CanBeTypeArgument() || !scope.CanName(type))
        {
            return kind == InterpolationKind.Composite
                ? parts.Step(type, subject, "generated code cannot name its elements")
                : parts.ReportMismatch(type, kind, subject);
        }

        if (parts.ReadValue(elementType, kind, subject) is not { } element)
        {
            return null;
        }

        // An array or a list whose elements step is still copied, so that a later change to an input does not reach the result.
        if (element is SteppedPart && container is ContainerKind.Nullable or ContainerKind.ImmutableArray)
        {
            return PartReader.Stepped(type);
        }

        return new ContainerPart(scope.Name(type), container, parts.Definitions.Delegate(elementType, element));
    }

    /// <summary>Reads a struct that is no tuple, once however often it is held.</summary>
    public Part? ReadPlainStruct(INamedTypeSymbol type, Subject subject)
    {
        if (!known.TryGetValue(type, out Reading? reading))
        {
            if (HeldTypes.NestsWithoutEnd(type, path))
            {
                problems.Add(new(ProblemKind.Cycle, subject.Location, subject.Name, type.Name));
                return null;
            }

            known[type] = reading = ReadFirstTime(type, subject);
        }

        List<Problem> found = reading.Problems.ConvertAll(
            problem => problem.Location == Location.None ? problem with { Location = subject.Location } : problem);
        List<Problem> errors = found.FindAll(problem => problem.IsError);
        if (errors.Count > 0 && errors.TrueForAll(error => error.Kind == ProblemKind.Unreachable))
        {
            return parts.Step(type, subject, $"the members of '{type.ShortName()}' cannot be reached");
        }

        problems.AddRange(found);
        return reading.Part;
    }

    private Reading ReadFirstTime(INamedTypeSymbol type, Subject subject)
    {
        int problemsBefore = problems.Count;
        path.Add(type);
        StructPart? members = parts.ReadMembers(type, InterpolationKind.Composite, subject with { Location = Location.None });
        path.RemoveAt(path.Count - 1);

        // A problem without a location will be reported on the member that holds this struct. A kind written there would
        // not reach the stepped member inside, so none is suggested.
        List<Problem> found = [.. problems.Skip(problemsBefore)
            .GroupBy(problem => (problem.Kind, string.Join("\n", problem.Arguments)), (_, same) => same.First())
            .Select(problem => problem.Location == Location.None ? problem with { SteppedType = null } : problem)];
        problems.RemoveRange(problemsBefore, problems.Count - problemsBefore);
        Part? part = members switch
        {
            null => null,
            { Members.Count: 0 } => PartReader.Stepped(type),
            _ => parts.Definitions.Delegate(type, members),
        };
        return new(part, found);
    }

    /// <summary>A struct's part, with the problems to report again at each member that holds it.</summary>
    private sealed record Reading(Part? Part, List<Problem> Problems);
}
