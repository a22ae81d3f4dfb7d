using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides how each member and element is blended. A method that returns null has added a problem.</summary>
internal sealed class PartReader
{
    private readonly HostScope scope;
    private readonly List<Problem> problems;
    private readonly CompositeReader composites;

    public PartReader(HostScope scope, List<Problem> problems)
    {
        this.scope = scope;
        this.problems = problems;
        composites = new(this, scope, problems);
        Definitions = new(scope);
    }

    public PartDefinitions Definitions { get; }

    public static SteppedPart Stepped(ITypeSymbol type) => new(type.GlobalName(), InterpolationKind.Step);

    public StructPart? ReadMembers(INamedTypeSymbol type, InterpolationKind inherited, Subject subject)
    {
        StructStorage storage = StructStorage.Of(type)!;
        List<(StoredMember, Part)> blended = [];
        bool failed = false;
        foreach (StoredMember member in storage.Members)
        {
            string name = scope.IsHost(type) ? member.Name : member.NameIn(type);
            Location location = SourceLocations.OfKind(member, subject, scope, underComposite: inherited == InterpolationKind.Composite);
            int problemsBefore = problems.Count;
            Part? part = ReadMember(member.Type, member.Mark, type, inherited, new(name, location));
            if (problems.Count > problemsBefore && !StructAssembler.CanWrite(member, type, scope))
            {
                Problem.WithdrawSuggestions(problems, from: problemsBefore);
            }

            failed |= part is null;
            if (part is not (null or SteppedPart { Kind: InterpolationKind.Step }))
            {
                blended.Add((member, part));
            }
        }

        foreach (StoredMember member in storage.PartlyOverlapped.Where(member => HeldTypes.HasFloats(member.Type)))
        {
            problems.Add(new(ProblemKind.SteppedMember, SourceLocations.Of(member, subject, scope), member.Name, "it overlaps other fields in part"));
        }

        blended = [.. blended.OrderByDescending(pair => pair.Item2.MustRunFirst)];
        return failed ? null : StructAssembler.Assemble(type, blended, subject, scope, problems);
    }

    /// <summary>Reads one member of <paramref name="owner"/>, which has the <paramref name="inherited"/> kind unless it is marked.</summary>
    public Part? ReadMember(ITypeSymbol type, AttributeData? mark, INamedTypeSymbol owner, InterpolationKind inherited, Subject subject)
    {
        if (InterpAttributes.IsCustomBlend(mark))
        {
            return new CustomBlendReader(mark!, owner, this, scope).Read(type, subject, problems);
        }

        InterpolationKind written = InterpAttributes.KindOfMark(mark);
        int problemsBefore = problems.Count;
        Part? part = ReadValue(type, written == InterpolationKind.Auto ? inherited : written, subject);
        if (written == InterpolationKind.Composite && part is SteppedPart && type.TypeKind != TypeKind.Error)
        {
            problems.RemoveRange(problemsBefore, problems.Count - problemsBefore);
            return ReportMismatch(type, written, subject);
        }

        return part;
    }

    /// <summary>Reads a member or an element.</summary>
    public Part? ReadValue(ITypeSymbol type, InterpolationKind kind, Subject subject)
    {
        bool goesByShape = kind is InterpolationKind.Auto or InterpolationKind.Composite;

        // The compiler reports an unknown type, unless another generator supplies it; either way it has no shape to read.
        if (kind == InterpolationKind.Step || (goesByShape && (type.TypeKind == TypeKind.Error || HeldTypes.Of(type) is null)))
        {
            return Stepped(type);
        }

        if (kind == InterpolationKind.Nearest)
        {
            bool isTypeArgument = type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic) && scope.CanName(type);
            return isTypeArgument ? new SteppedPart(scope.Name(type), kind) : ReportMismatch(type, kind, subject);
        }

        if (kind != InterpolationKind.Auto && Containers.Of(type) is { } container)
        {
            return composites.ReadContainer(type, container.Kind, container.Element, kind, subject);
        }

        if (InterpAttributes.WrittenKind(type) is not null && Cycles.BlendReaches(type, scope.Host))
        {
            problems.Add(new(ProblemKind.Cycle, subject.Location, subject.Name, scope.Host.Name));
            return null;
        }

        InterpolationKind asked = goesByShape ? InterpolationKind.Auto : kind;
        return InterpolatableReader.Read(type, asked, scope)
            ?? TupleReader.ReadHidden(type, asked, scope)
            ?? (goesByShape ? ReadByShape(type, underComposite: kind == InterpolationKind.Composite, subject) : ReadAs(type, kind, subject, isTarget: false));
    }

    /// <summary>The part that could copy a collection or an object which a rule blends; null if there is none, as for one that holds itself.</summary>
    public DelegatedPart? ReadCopier(ITypeSymbol type)
    {
        if (!type.IsReferenceType || Cycles.CopyReaches(type, scope.Host))
        {
            return null;
        }

        int problemsBefore = problems.Count;
        Part? part = ReadValue(type, InterpolationKind.Composite, new(type.Name, Location.None));
        problems.RemoveRange(problemsBefore, problems.Count - problemsBefore);
        return part as DelegatedPart;
    }

    /// <summary>Steps a value that nothing says should step, with a warning if a user would expect it to move.</summary>
    public Part Step(ITypeSymbol type, Subject subject, string reason)
    {
        if (Blendables.AreHeldBy(type))
        {
            problems.Add(new(ProblemKind.SteppedMember, subject.Location, subject.Name, reason) { SteppedType = type });
        }

        return Stepped(type);
    }

    public Part? ReportMismatch(ITypeSymbol type, InterpolationKind kind, Subject subject)
    {
        problems.Add(KindMismatches.Describe(type, kind, subject));
        return null;
    }

    /// <summary>Whether a struct that is no tuple can hand its kind to each member: an array of tuples, one number, or integers.</summary>
    private static bool PassesKindDown(StructStorage storage, InterpolationKind kind) => storage.Members switch
    {
        { Count: 0 } => false,
        _ when storage.IsInlineArray => true,
        _ when kind == InterpolationKind.Vector && storage.Members.All(member => ScalarTypes.IsInteger(member.Type)) => true,
        var members => !kind.IsUnit() && members.Count == 1 && ScalarTypes.IsFloating(members[0].Type),
    };

    /// <summary>Reads a value whose kind is not written, which is stepped when nothing better is certain.</summary>
    /// <param name="type">Its type.</param>
    /// <param name="underComposite">Whether it stands under <c>Composite</c>.</param>
    /// <param name="subject">The member that holds it.</param>
    private Part? ReadByShape(ITypeSymbol type, bool underComposite, Subject subject)
    {
        if (ScalarTypes.IsFloating(type))
        {
            return new ScalarPart(Number.Of(type)!, InterpolationKind.Vector);
        }

        if (underComposite && InterpolatableReader.IsInterpolatableParameter(type))
        {
            return new NestedPart(scope.Name(type));
        }

        if (type is not INamedTypeSymbol named || StructStorage.Of(type) is null || ScalarTypes.IsQuantity(type) || !scope.CanName(type))
        {
            return Step(type, subject, StepReasons.For(type));
        }

        // An [Interpolatable] struct comes here when its own members cannot be called. It is still of the kind that it declares.
        InterpolationKind declared = InterpAttributes.WrittenKind(type) ?? InterpolationKind.Auto;
        bool isTransform = declared == InterpolationKind.Transform || (underComposite && MatrixReader.IsNamedAsTransform(type));
        if (isTransform && MatrixReader.Read(type, isTuple: false, subject, scope) is { } matrix)
        {
            return matrix;
        }

        bool isMatrix = MatrixReader.IsNamedAsMatrix(type);
        if (!isMatrix && TupleShape.OfStorage(type, declared, allowOtherState: true) is { FitsKind: true } tuple)
        {
            return TupleReader.Read(named, tuple, subject, scope, problems: [])
                ?? Step(type, subject, $"the components of '{type.ShortName()}' cannot be reached");
        }

        // Under Auto, only what is called a colour is blended unasked.
        if ((underComposite ? ReadColor(named, subject) : ByteColors.ReadIfNamedAsColor(type, scope)) is { } color)
        {
            return color;
        }

        bool goesByMembers = underComposite && !isMatrix && !Blendables.IsIntegerVector(type) && !StructStorage.Of(type)!.HasDummies;
        return goesByMembers ? composites.ReadPlainStruct(named, subject) : Step(type, subject, StepReasons.For(type));
    }

    /// <summary>Reads a type or member whose kind is written out.</summary>
    public Part? ReadAs(ITypeSymbol type, InterpolationKind kind, Subject subject, bool isTarget)
    {
        if (Number.Of(type) is { } number)
        {
            bool fits = kind == InterpolationKind.Vector || (kind.IsPerNumber() && number.Kind != NumberKind.Integer);
            return fits ? new ScalarPart(number, kind) : ReportMismatch(type, kind, subject);
        }

        if (ScalarTypes.IsQuantity(type))
        {
            return kind == InterpolationKind.Vector ? new QuantityPart(scope.Name(type)) : ReportMismatch(type, kind, subject);
        }

        if (kind == InterpolationKind.Transform)
        {
            bool isWrapper = StructStorage.Of(type) is { Members: { Count: 1 } only } && IsStruct(only[0].Type) && scope.CanName(type);
            return MatrixReader.Read(type, isTuple: false, subject, scope)
                ?? (isWrapper ? ReadMembers((INamedTypeSymbol)type, kind, subject) : ReportMismatch(type, kind, subject));
        }

        if (!kind.IsTupleKind() || StructStorage.Of(type) is not { HasDummies: false } storage || !scope.CanName(type))
        {
            return ReportMismatch(type, kind, subject);
        }

        var named = (INamedTypeSymbol)type;
        if (TupleShape.OfStorage(type, kind, allowOtherState: isTarget) is { } tuple)
        {
            return tuple.FitsKind ? TupleReader.Read(named, tuple, subject, scope, problems) : ReportMismatch(type, kind, subject);
        }

        bool passesDown = PassesKindDown(storage, kind) && (!storage.IsInlineArray || Containers.Of(storage.Members[0].Type) is null);
        return (kind == InterpolationKind.Vector ? ByteColors.Read(type, scope) : null)
            ?? (passesDown ? ReadMembers(named, kind, subject) : ReportMismatch(type, kind, subject));
    }

    /// <summary>A wrapper is followed only through structs, which cannot lead back to it.</summary>
    private static bool IsStruct(ITypeSymbol type) => StructStorage.Of(type) is not null && Containers.Of(type) is null;

    /// <summary>A colour of bytes: through its setters, or else through the constructor that takes its channels.</summary>
    public StructPart? ReadColor(INamedTypeSymbol type, Subject subject) =>
        ByteColors.Read(type, scope)
        ?? (ByteColors.StoresOnlyChannels(type) ? new PartReader(scope, problems: []).ReadMembers(type, InterpolationKind.Vector, subject) : null);
}
