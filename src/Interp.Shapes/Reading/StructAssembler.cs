using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Puts the parts of a struct's members together with the means to read and write them.</summary>
internal static class StructAssembler
{
    /// <summary>The struct, or null after adding a problem for each member that cannot be reached.</summary>
    /// <param name="type">The struct.</param>
    /// <param name="blended">The members to write, with their parts. Every other member is stepped.</param>
    /// <param name="subject">Where to report a member that has no place in this compilation's source.</param>
    /// <param name="scope">Where the generated code stands.</param>
    /// <param name="problems">Receives the problems.</param>
    public static StructPart? Assemble(
        INamedTypeSymbol type, IReadOnlyList<(StoredMember Member, Part Part)> blended, Subject subject, HostScope scope, List<Problem> problems)
    {
        StructStorage storage = StructStorage.Of(type)!;
        var accesses = blended.Select(pair => (pair.Member, pair.Part, Access: MemberAccess.To(pair.Member, type, scope))).ToList();
        bool needsConstructor = accesses.Exists(each => each.Access?.Write == WriteMode.Constructor);
        ConstructorModel? constructor = needsConstructor ? FindConstructor(type, scope) : null;

        List<MemberModel> members = [];
        int problemsBefore = problems.Count;
        foreach ((StoredMember member, Part part, MemberAccess? access) in accesses)
        {
            if (access is null || (access.Write == WriteMode.Constructor && constructor is null))
            {
                problems.Add(Unreachable(member, type, canRead: access is not null, subject, scope));
                continue;
            }

            // A foreign struct's constructor takes every member, also those that could be assigned.
            WriteMode write = constructor is ExistingConstructor ? WriteMode.Constructor : access.Write;
            members.AddRange(Expand(member, access with { Write = write }, part));
        }

        if (problems.Count > problemsBefore)
        {
            return null;
        }

        bool hasUnwrittenState = blended.Count < storage.Members.Count || storage.HasUnlistedState || storage.MayHideFields;
        bool hasSteppedStateInside = blended.Any(pair => pair.Part is StructPart { HasSteppedState: true });

        // A hand-written accessor may read other members, so the result must start as one of the ends and not as default.
        bool runsUserCode = accesses.Exists(each => each.Access is { RunsUserCode: true });
        return new(scope.Name(type), new(members), HasSteppedState: hasUnwrittenState || hasSteppedStateInside || runsUserCode, constructor)
        {
            Slots = runsUserCode ? null : SlotReader.OfStruct(type, blended),
        };
    }

    /// <summary>Whether a member could be written if it were blended. Asking leaves no trace in the scope.</summary>
    public static bool CanWrite(StoredMember member, INamedTypeSymbol type, HostScope scope)
    {
        HostScope trial = scope.ForTrial();
        if (MemberAccess.To(member, type, trial) is not { } access)
        {
            return false;
        }

        return access.Write != WriteMode.Constructor || FindConstructor(type, trial) is not null;
    }

    private static ConstructorModel? FindConstructor(INamedTypeSymbol type, HostScope scope) => scope.IsHost(type)
        ? ConstructorReader.Design(StructStorage.Of(type)!.Members, scope)
        : ConstructorReader.FindExisting(type, StructStorage.Of(type)!, scope);

    /// <summary>A buffer short enough for the packed kernels is unrolled; a longer one is left for a loop.</summary>
    private static IEnumerable<MemberModel> Expand(StoredMember member, MemberAccess access, Part part)
    {
        if (member.Elements is not { } count || count > TuplePart.MaxShortDimension)
        {
            return [new(member.Name, access.Text, access.Write, member.Elements, part)];
        }

        return Enumerable.Range(0, Math.Max(count, 0))
            .Select(index => index.ToString(CultureInfo.InvariantCulture))
            .Select(index => new MemberModel(member.Name + index, $"{access.Text}[{index}]", access.Write, Elements: null, part));
    }

    private static Problem Unreachable(StoredMember member, INamedTypeSymbol type, bool canRead, Subject subject, HostScope scope)
    {
        string advice = (scope.IsHost(type), canRead) switch
        {
            (true, true) => "it is get-only and the primary constructor computes with an argument that is not stored; give it an init accessor",
            (true, false) =>
                "generated code cannot name it; make it an ordinary field or property, or mark it [InterpolateAs(InterpolationKind.Step)]",
            (false, true) =>
                "it has no accessible setter, and no constructor takes all the fields by name; add one, or use a struct of your own",
            (false, false) =>
                "it is not accessible, and no property has its name and type; expose it, or use a struct of your own",
        };
        return new(ProblemKind.Unreachable, SourceLocations.Of(member, subject, scope), member.NameIn(type), advice);
    }
}
