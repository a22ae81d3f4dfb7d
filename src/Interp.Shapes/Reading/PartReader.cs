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

    /// <summary>Reads a struct member by member. Each has the <paramref name="inherited"/> kind unless it is marked.</summary>
    public StructPart? ReadMembers(INamedTypeSymbol type, InterpolationKind inherited, Subject subject)
    {
        StructStorage storage = StructStorage.Of(type)!;
        List<(StoredMember Member, Part Part)> blended = [];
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

        blended = [.. blended.OrderByDescending(pair => pair.Part.MustRunFirst)];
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

        // A member that is itself marked Composite was meant to be blended, so stepping it is an error and not a warning.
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
        if (kind == InterpolationKind.Step)
        {
            return Stepped(type);
        }

        // The compiler reports an unknown type, unless another generator supplies it; either way it has no shape to read.
        bool goesByShape = kind is InterpolationKind.Auto or InterpolationKind.Composite;
        if (goesByShape && (type.TypeKind == TypeKind.Error || HeldTypes.ContainsItself(type)))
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
        if ((InterpolatableReader.Read(type, asked, scope) ?? TupleReader.ReadHidden(type, asked, scope)) is { } known)
        {
            return known;
        }

        return goesByShape
            ? ReadByShape(type, underComposite: kind == InterpolationKind.Composite, subject)
            : ReadAs(type, kind, subject, isTarget: false);
    }

    /// <summary>The part that copies an <c>[InterpolateWith]</c> collection or object; null if none can, as for one that holds itself.</summary>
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

    /// <summary>Reports that the kind does not fit the type, and returns null.</summary>
    public Part? ReportMismatch(ITypeSymbol type, InterpolationKind kind, Subject subject)
    {
        problems.Add(KindMismatches.Describe(type, kind, subject));
        return null;
    }

    /// <summary>Whether a struct that is no tuple can hand its kind to each member: an array of tuples, one number, or integers.</summary>
    private static bool PassesKindDown(StructStorage storage, InterpolationKind kind)
    {
        IReadOnlyList<StoredMember> members = storage.Members;
        if (members.Count == 0)
        {
            return false;
        }

        if (storage.IsInlineArray)
        {
            return Containers.Of(members[0].Type) is null;
        }

        if (members.All(member => ScalarTypes.IsInteger(member.Type)))
        {
            return kind == InterpolationKind.Vector;
        }

        bool wrapsOneNumber = members.Count == 1 && ScalarTypes.IsFloating(members[0].Type);
        return wrapsOneNumber && !kind.IsUnit();
    }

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

        bool isStruct = StructStorage.Of(type) is not null && !ScalarTypes.IsQuantity(type);
        return isStruct && scope.CanName(type)
            ? ReadStructByShape((INamedTypeSymbol)type, underComposite, subject)
            : Step(type, subject, StepReasons.For(type));
    }

    /// <summary>Tries a struct as a transform, a tuple, a colour and a composite, in that order.</summary>
    private Part? ReadStructByShape(INamedTypeSymbol type, bool underComposite, Subject subject)
    {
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
            return TupleReader.Read(type, tuple, subject, scope, problems: [])
                ?? Step(type, subject, $"the components of '{type.ShortName()}' cannot be reached");
        }

        // Under Auto, bytes named R, G and B are blended only in a type whose name says that it is a colour.
        StructPart? color = underComposite ? ReadColor(type, subject) : ByteColors.ReadIfNamedAsColor(type, scope);
        if (color is not null)
        {
            return color;
        }

        if (!underComposite || isMatrix)
        {
            return Step(type, subject, StepReasons.For(type));
        }

        // By members, these would step without a warning: integers are not blended unasked, and dummy fields hide the real ones.
        if (Blendables.IsIntegerVector(type) || StructStorage.Of(type)!.HasDummies)
        {
            return Step(type, subject, StepReasons.For(type));
        }

        return composites.ReadPlainStruct(type, subject);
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
            return ReadTransform(type, subject);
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

        if (kind == InterpolationKind.Vector && ByteColors.Read(type, scope) is { } color)
        {
            return color;
        }

        return PassesKindDown(storage, kind) ? ReadMembers(named, kind, subject) : ReportMismatch(type, kind, subject);
    }

    /// <summary>Reads a colour of bytes: through its setters, or else through the constructor that takes its channels.</summary>
    public StructPart? ReadColor(INamedTypeSymbol type, Subject subject)
    {
        if (ByteColors.Read(type, scope) is { } color)
        {
            return color;
        }

        return ByteColors.StoresOnlyChannels(type)
            ? new PartReader(scope, problems: []).ReadMembers(type, InterpolationKind.Vector, subject)
            : null;
    }

    /// <summary>Reads a matrix, or a struct that only wraps one, such as <c>struct LocalToWorld { Matrix4x4 Value; }</c>.</summary>
    private Part? ReadTransform(ITypeSymbol type, Subject subject)
    {
        if (MatrixReader.Read(type, isTuple: false, subject, scope) is { } matrix)
        {
            return matrix;
        }

        return WrapsOneStruct(type) && scope.CanName(type)
            ? ReadMembers((INamedTypeSymbol)type, InterpolationKind.Transform, subject)
            : ReportMismatch(type, InterpolationKind.Transform, subject);
    }

    /// <summary>A class or a collection does not count, because it could lead back to the wrapper.</summary>
    private static bool WrapsOneStruct(ITypeSymbol type)
    {
        if (StructStorage.Of(type) is not { Members.Count: 1 } storage)
        {
            return false;
        }

        ITypeSymbol inner = storage.Members[0].Type;
        return StructStorage.Of(inner) is not null && Containers.Of(inner) is null;
    }
}
