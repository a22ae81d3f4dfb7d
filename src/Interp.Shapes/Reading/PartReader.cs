using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides how a type and each of its members are blended. A method that returns null has added a problem.</summary>
internal sealed class PartReader(HostScope scope, List<Problem> problems)
{
    /// <summary>Reads the struct that an attribute asks members for.</summary>
    public Part? ReadTarget(INamedTypeSymbol type, InterpolationKind kind, Subject subject)
    {
        if (kind is InterpolationKind.Step or InterpolationKind.Nearest)
        {
            return new SteppedPart(scope.Name(type), kind);
        }

        if (TupleReader.ReadHidden(type, kind, scope) is { } hidden)
        {
            return hidden;
        }

        if (kind != InterpolationKind.Auto)
        {
            return ReadAs(type, kind, subject, isTarget: true);
        }

        TupleStorage? tuple = TupleStorage.Of(type, kind, allowOtherState: false);

        // A matrix of one's own may well be no transform, and its owner can say so if it is.
        bool isForeignMatrix = !scope.IsHost(type) && MatrixReader.IsNamedAsTransform(type);
        if (isForeignMatrix && MatrixReader.Read(type, isTuple: tuple is not null, subject, scope) is { } matrix)
        {
            return matrix;
        }

        if (tuple is not null)
        {
            return TupleReader.Read(type, tuple, subject, scope, problems);
        }

        // In a struct of one's own, integers step unless they are marked.
        return (scope.IsHost(type) ? null : ByteColors.Read(type, scope)) ?? ReadMembers(type, InterpolationKind.Auto, subject);
    }

    private StructPart? ReadMembers(INamedTypeSymbol type, InterpolationKind inherited, Subject subject)
    {
        StructStorage storage = StructStorage.Of(type)!;
        List<(StoredMember, Part)> blended = [];
        bool failed = false;
        foreach (StoredMember member in storage.Members)
        {
            InterpolationKind kind = member.Kind == InterpolationKind.Auto ? inherited : member.Kind;
            Part? part = ReadMember(member, kind, new Subject(member.Name, SourceLocations.OfKind(member, subject, scope)));
            failed |= part is null;
            if (part is not (null or SteppedPart { Kind: InterpolationKind.Step }))
            {
                blended.Add((member, part));
            }
        }

        foreach (StoredMember member in storage.PartlyOverlapped.Where(member => HeldTypes.HasFloats(member.Type)))
        {
            problems.Add(
                new(ProblemKind.SteppedFloats, SourceLocations.Of(member, subject, scope), member.Name, "it overlaps other fields in part"));
        }

        return failed ? null : StructAssembler.Assemble(type, blended, subject, scope, problems);
    }

    private Part? ReadMember(StoredMember member, InterpolationKind kind, Subject subject)
    {
        ITypeSymbol type = member.Type;

        // The compiler reports an unknown type, unless another generator supplies it; either way it has no shape to read.
        if (kind == InterpolationKind.Step || (kind == InterpolationKind.Auto && type.TypeKind == TypeKind.Error))
        {
            return new SteppedPart(type.GlobalName(), InterpolationKind.Step);
        }

        if (kind == InterpolationKind.Nearest)
        {
            bool isTypeArgument = type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic) && scope.CanName(type);
            return isTypeArgument ? new SteppedPart(scope.Name(type), kind) : Misfit(type, kind, subject);
        }

        return InterpolatableReader.Read(type, kind, scope)
            ?? TupleReader.ReadHidden(type, kind, scope)
            ?? (kind == InterpolationKind.Auto ? ReadByShape(type, subject) : ReadAs(type, kind, subject, isTarget: false));
    }

    /// <summary>Reads an unmarked member, which is stepped when nothing better is certain.</summary>
    private Part ReadByShape(ITypeSymbol type, Subject subject)
    {
        if (ScalarTypes.IsFloating(type))
        {
            return new ScalarPart(Number.Of(type)!, InterpolationKind.Vector);
        }

        bool isMatrix = StructStorage.Of(type) is { } storage && ShapeNames.IsMatrix(type.Name, storage.Members.Select(member => member.Key));

        // An [Interpolatable] struct comes here when its own members cannot be called. It is still of the kind that it declares.
        InterpolationKind? declared = InterpAttributes.WrittenKind(type);
        TupleStorage? tuple = isMatrix ? null : TupleStorage.Of(type, declared ?? InterpolationKind.Auto, allowOtherState: true);
        Part? part = tuple is { IsValid: true } && scope.CanName(type)
            ? TupleReader.Read((INamedTypeSymbol)type, tuple, subject, scope, problems: [])
            : ByteColors.Read(type, scope);
        part ??= declared == InterpolationKind.Transform ? MatrixReader.Read(type, isTuple: false, subject, scope) : null;
        if (part is null && HeldTypes.HasFloats(type))
        {
            string reason = isMatrix ? "blending a matrix element by element shears it"
                : declared is not null ? $"'{type.ShortName()}' has no Lerp, Nlerp, Slerp and Interpolator that can all be called from here"
                : tuple is not null ? $"the components of '{type.ShortName()}' cannot be reached"
                : $"'{type.ShortName()}' is neither a tuple nor an [Interpolatable] struct";
            problems.Add(new(ProblemKind.SteppedFloats, subject.Location, subject.Name, reason));
        }

        return part ?? new SteppedPart(type.GlobalName(), InterpolationKind.Step);
    }

    /// <summary>Reads a type or member whose kind is written out.</summary>
    private Part? ReadAs(ITypeSymbol type, InterpolationKind kind, Subject subject, bool isTarget)
    {
        if (Number.Of(type) is { } number)
        {
            bool fits = kind == InterpolationKind.Vector || (kind.IsPerNumber() && number.Kind != NumberKind.Integer);
            return fits ? new ScalarPart(number, kind) : Misfit(type, kind, subject);
        }

        if (kind == InterpolationKind.Transform)
        {
            bool isWrapper = StructStorage.Of(type) is { Members: { Count: 1 } only } && Number.Of(only[0].Type) is null && scope.CanName(type);
            return MatrixReader.Read(type, isTuple: false, subject, scope)
                ?? (isWrapper ? ReadMembers((INamedTypeSymbol)type, kind, subject) : Misfit(type, kind, subject));
        }

        if (!kind.IsTupleKind() || StructStorage.Of(type) is not { } storage || !scope.CanName(type))
        {
            return Misfit(type, kind, subject);
        }

        var named = (INamedTypeSymbol)type;
        if (TupleStorage.Of(type, kind, allowOtherState: isTarget) is { } tuple)
        {
            return tuple.IsValid ? TupleReader.Read(named, tuple, subject, scope, problems) : Misfit(type, kind, subject);
        }

        return (kind == InterpolationKind.Vector ? ByteColors.Read(type, scope) : null)
            ?? (PassesKindDown(storage, kind) ? ReadMembers(named, kind, subject) : Misfit(type, kind, subject));
    }

    /// <summary>Whether a struct that is no tuple can hand its kind to each member: an array of tuples, one number, or integers.</summary>
    private static bool PassesKindDown(StructStorage storage, InterpolationKind kind) => storage.Members switch
    {
        { Count: 0 } => false,
        _ when storage.IsInlineArray => true,
        _ when kind == InterpolationKind.Vector && storage.Members.All(member => ScalarTypes.IsInteger(member.Type)) => true,
        var members => !kind.IsUnit() && members.Count == 1 && ScalarTypes.IsFloating(members[0].Type),
    };

    private Part? Misfit(ITypeSymbol type, InterpolationKind kind, Subject subject)
    {
        problems.Add(Misfits.Describe(type, kind, subject));
        return null;
    }
}
