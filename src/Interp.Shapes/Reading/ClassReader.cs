using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides how the members of the host class, inherited ones included, are blended and written.</summary>
internal sealed class ClassReader(PartReader parts, HostScope scope, List<Problem> problems)
{
    private readonly INamedTypeSymbol host = scope.Host;

    /// <summary>The class, or null after adding a problem.</summary>
    public ClassPart? Read(InterpolationKind kind, Subject subject)
    {
        if (kind is not (InterpolationKind.Auto or InterpolationKind.Composite))
        {
            parts.ReportMismatch(host, kind, subject);
            return null;
        }

        // A generated constructor cannot leave any member to a base class, so all are read again for it.
        int problemsBefore = problems.Count;
        InheritedMembers? inherited = InheritedMembers.Of(host, scope);
        List<ClassMember> members = ReadMembers(kind, subject, upTo: inherited?.Type);
        if (inherited is not null && members.Exists(NeedsConstructor))
        {
            problems.RemoveRange(problemsBefore, problems.Count - problemsBefore);
            inherited = null;
            members = ReadMembers(kind, subject, upTo: null);
        }

        if (inherited is not null && Cycles.BlendReaches(inherited.Type, host))
        {
            problems.Add(new(ProblemKind.Cycle, subject.Location, inherited.Type.ShortName(), host.Name));
        }

        if (inherited is null && members.Count == 0 && problems.Count == problemsBefore)
        {
            problems.Add(new(ProblemKind.NoComponents, subject.Location, subject.Name, "add the fields or auto-properties that hold its value"));
        }

        return problems.Skip(problemsBefore).Any(problem => problem.IsError) ? null : Assemble(members, inherited);
    }

    private static bool NeedsConstructor(ClassMember member) => member is { IsBlended: true, Access.Write: WriteMode.Constructor };

    private List<ClassMember> ReadMembers(InterpolationKind kind, Subject subject, INamedTypeSymbol? upTo)
    {
        List<ClassMember> members = [];
        foreach (INamedTypeSymbol owner in ClassStorage.WithBases(host).TakeWhile(ancestor => !SymbolEqualityComparer.Default.Equals(ancestor, upTo)))
        {
            InterpolationKind inherited = InterpAttributes.WrittenKind(owner) == InterpolationKind.Composite ? InterpolationKind.Composite : kind;
            foreach (ClassMember member in ClassMember.Of(owner, subject, scope))
            {
                if (ReadPart(member, inherited) is { } part)
                {
                    members.Add(member with { Part = part is StructPart ? parts.Definitions.Delegate(member.Type, part) : part });
                }
            }
        }

        return [.. members.OrderByDescending(member => member.Part.MustRunFirst)];
    }

    private Part? ReadPart(ClassMember member, InterpolationKind inherited)
    {
        int problemsBefore = problems.Count;
        Part? part = member.MayAliasOtherState
            ? parts.Step(member.Type, member.Subject, $"what '{member.Owner.Name}' stores for it is in another assembly, and cannot be seen")
            : parts.ReadMember(member.Type, member.Mark, member.Owner, inherited, member.AtMark);
        if (problems.Count > problemsBefore && !CouldBeWritten(member))
        {
            Problem.WithdrawSuggestions(problems, from: problemsBefore);
        }

        return part;
    }

    private bool CouldBeWritten(ClassMember member)
    {
        if (member.MayAliasOtherState || member.Access is null)
        {
            return false;
        }

        bool constructorCouldSetIt = scope.IsHost(member.Owner) || member.Access.IsInit;
        return member.Access.Write != WriteMode.Constructor
            || (constructorCouldSetIt && ConstructorReader.DesignForClass(new(scope.Compilation, host)) is not null);
    }

    private ClassPart? Assemble(List<ClassMember> members, InheritedMembers? inherited)
    {
        // A collection that could only be copied is left to cloning when it is out of reach.
        members = members.ConvertAll(member => member is { Access: null } && !Blendables.AreHeldBy(member.Type) && member.Mark is null
            ? member with { Part = PartReader.Stepped(member.Type) }
            : member);

        bool needsConstructor = members.Exists(NeedsConstructor);
        GeneratedConstructor? constructor = needsConstructor ? ConstructorReader.DesignForClass(scope) : null;
        List<Problem> unreachable = [.. members.Select(member => WhyUnreachable(member, needsConstructor, constructor) is { } advice
            ? new Problem(ProblemKind.Unreachable, member.Subject.Location, $"{member.Owner.Name}.{member.Subject.Name}", advice)
            : null).OfType<Problem>()];
        problems.AddRange(unreachable);
        if (unreachable.Count > 0)
        {
            return null;
        }

        string? whyNotWritable = WhyNotWritable(members, inherited);
        if (whyNotWritable is null)
        {
            WarnOfUncopiedMembers(members);
        }

        IEnumerable<MemberModel> Models(bool blended) => members
            .Where(member => member.IsBlended == blended && member.Access is not null)
            .Select(member => member.ToModel(needsConstructor));

        return new(scope.Name(host), new(Models(blended: true)), new(Models(blended: false)), inherited is null ? null : scope.Name(inherited.Type), constructor)
        {
            WhyNotWritable = whyNotWritable,
            HasHiddenState = members.Exists(member => member.Access is null),
            CanBeMadeByNew = inherited is null && members.TrueForAll(member => member.Access is { RunsUserCode: false } && !member.IsReadOnly)
                && ConstructorReader.HasTrivialConstructor(host),
            IsSealed = host.IsSealed,
            IsInheritable = !host.IsSealed && constructor is null && !HasOwnBlends(),
            NeedsDefaultConstructor = needsConstructor && host.InstanceConstructors.Any(existing => existing is { IsImplicitlyDeclared: true, Parameters.IsEmpty: true }),
        };
    }

    /// <summary>A class that gets a generated constructor is not cloned, so that must be able to set its stepped members too.</summary>
    private string? WhyUnreachable(ClassMember member, bool needsConstructor, GeneratedConstructor? constructor)
    {
        bool isOwn = scope.IsHost(member.Owner);
        if (member.Access is null && (member.IsBlended || needsConstructor))
        {
            return isOwn
                ? "generated code cannot name it; make it an ordinary field or property"
                : $"it is not accessible from '{host.Name}'; make it protected, or make '{member.Owner.Name}' [Interpolatable] and give every blended property a setter";
        }

        if (needsConstructor && !isOwn && member.Access is { Write: WriteMode.Constructor, IsInit: false })
        {
            return $"it has no setter that '{host.Name}' can use; give it a protected one";
        }

        return NeedsConstructor(member) && constructor is null
            ? "it has no setter, and no constructor can be generated that sets it; give it a private setter"
            : null;
    }

    /// <summary>A read-only collection or object can be filled where it is. Any other blended member must be settable.</summary>
    private static string? WhyNotWritable(List<ClassMember> members, InheritedMembers? inherited)
    {
        if (members.Find(member => member is { IsBlended: true, IsReadOnly: true, CanBeFilled: false }) is { } readOnly)
        {
            return $"'{readOnly.Subject.Name}' is read-only";
        }

        return inherited is { IsWritable: false } ? $"'{inherited.Type.Name}' has a read-only member" : null;
    }

    private void WarnOfUncopiedMembers(List<ClassMember> members)
    {
        foreach (ClassMember member in members.Where(member => !member.IsBlended && member.Mark is null && (member.Access is null || member.IsReadOnly)))
        {
            string reason = member.Access is null ? $"'{host.Name}' cannot reach it" : "it is read-only";
            problems.Add(new(ProblemKind.NotCopied, member.Subject.Location, member.Subject.Name, host.Name, reason));
        }
    }

    /// <summary>A hand-written blend would make an instance of this class where a derived one is needed.</summary>
    private bool HasOwnBlends()
    {
        bool IsUsers(ISymbol member) => !DeclaredMembers.IsGenerated(member);

        return host.GetMembers(DeclaredMembers.InterpolatorProperty).Any(IsUsers)
            || Identifiers.IsReserved(host, DeclaredMembers.InterpolatorProperty)
            || DeclaredMembers.BlendMethods.SelectMany(name => host.GetMembers(name)).Any(member => IsUsers(member) && DeclaredMembers.IsBlendOf(member, host));
    }
}
