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

        int problemsBefore = problems.Count;
        InheritedMembers? inherited = InheritedMembers.Of(host, scope);
        List<ClassMember> members = ReadMembers(kind, subject, upTo: inherited?.Type);

        // A generated constructor sets every member itself, so the base class's members are then read as if they were the host's.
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
        IEnumerable<INamedTypeSymbol> owners = ClassStorage.WithBases(host)
            .TakeWhile(ancestor => !SymbolEqualityComparer.Default.Equals(ancestor, upTo));
        foreach (INamedTypeSymbol owner in owners)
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

        if (member.Access.Write != WriteMode.Constructor)
        {
            return true;
        }

        // The trial scope keeps the question from leaving a trace in the generated file.
        bool constructorCouldSetIt = scope.IsHost(member.Owner) || member.Access.IsInit;
        return constructorCouldSetIt && ConstructorReader.DesignForClass(scope.ForTrial()) is not null;
    }

    private ClassPart? Assemble(List<ClassMember> members, InheritedMembers? inherited)
    {
        members = members.ConvertAll(StepIfOnlyCopied);
        bool needsConstructor = members.Exists(NeedsConstructor);
        GeneratedConstructor? constructor = needsConstructor ? ConstructorReader.DesignForClass(scope) : null;

        int problemsBefore = problems.Count;
        foreach (ClassMember member in members)
        {
            if (WhyUnreachable(member, needsConstructor, constructor) is { } advice)
            {
                problems.Add(new(ProblemKind.Unreachable, member.Subject.Location, $"{member.Owner.Name}.{member.Subject.Name}", advice));
            }
        }

        if (problems.Count > problemsBefore)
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

        string name = scope.Name(host);
        string? baseName = inherited is null ? null : scope.Name(inherited.Type);
        return new(name, new(Models(blended: true)), new(Models(blended: false)), baseName, constructor)
        {
            WhyNotWritable = whyNotWritable,
            HasHiddenState = members.Exists(member => member.Access is null),
            CanBeMadeByNew = inherited is null && members.TrueForAll(IsPlainlySettable) && ConstructorReader.HasTrivialConstructor(host),
            IsSealed = host.IsSealed,
            IsInheritable = !host.IsSealed && constructor is null && !HasOwnBlends(),
            NeedsDefaultConstructor = needsConstructor && ConstructorReader.HasImplicitConstructor(host),
        };
    }

    /// <summary>
    /// A base class's <c>private List&lt;string&gt; tags;</c> has nothing to blend and would only be copied. Since the
    /// host cannot reach it, it is left to the clone and is no error.
    /// </summary>
    private static ClassMember StepIfOnlyCopied(ClassMember member)
    {
        bool isOnlyCopied = member is { Access: null, Mark: null } && !Blendables.AreHeldBy(member.Type);
        return isOnlyCopied ? member with { Part = PartReader.Stepped(member.Type) } : member;
    }

    private static bool IsPlainlySettable(ClassMember member) => member is { Access.RunsUserCode: false, IsReadOnly: false };

    /// <summary>What to tell the user about a member that must be written and cannot be; null for any other.</summary>
    private string? WhyUnreachable(ClassMember member, bool needsConstructor, GeneratedConstructor? constructor)
    {
        // A class that gets a generated constructor is not cloned, so the constructor must set the stepped members too.
        if (!member.IsBlended && !needsConstructor)
        {
            return null;
        }

        bool isOwn = scope.IsHost(member.Owner);
        if (member.Access is null)
        {
            return isOwn
                ? "generated code cannot name it; make it an ordinary field or property"
                : $"it is not accessible from '{host.Name}'; make it protected, "
                    + $"or make '{member.Owner.Name}' [Interpolatable] and give every blended property a setter";
        }

        if (!isOwn && member.Access is { Write: WriteMode.Constructor, IsInit: false })
        {
            return $"it has no setter that '{host.Name}' can use; give it a protected one";
        }

        if (NeedsConstructor(member) && constructor is null)
        {
            return "it has no setter, and no constructor can be generated that sets it; give it a private setter";
        }

        return null;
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

    /// <summary>A blend into an existing instance leaves these stepped members as they were. A mark says that the user knows.</summary>
    private void WarnOfUncopiedMembers(List<ClassMember> members)
    {
        foreach (ClassMember member in members.Where(member => member is { IsBlended: false, Mark: null }))
        {
            if (member.Access is null || member.IsReadOnly)
            {
                string reason = member.Access is null ? $"'{host.Name}' cannot reach it" : "it is read-only";
                problems.Add(new(ProblemKind.NotCopied, member.Subject.Location, member.Subject.Name, host.Name, reason));
            }
        }
    }

    /// <summary>A derived class cannot use a hand-written blend or interpolator, which would make an instance of the base class.</summary>
    private bool HasOwnBlends()
    {
        IEnumerable<ISymbol> HandWritten(string name) => host.GetMembers(name).Where(member => !DeclaredMembers.IsGenerated(member));

        return HandWritten(DeclaredMembers.InterpolatorProperty).Any()
            || Identifiers.IsReserved(host, DeclaredMembers.InterpolatorProperty)
            || DeclaredMembers.BlendMethods.SelectMany(HandWritten).Any(member => DeclaredMembers.IsBlendOf(member, host));
    }
}
