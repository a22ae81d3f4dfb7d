using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides how a type and each of its members are blended. A method that returns null has added a problem.</summary>
internal sealed class PartReader(HostScope scope, List<Problem> problems)
{
    /// <summary>Reads the struct that an attribute asks members for.</summary>
    public Part? ReadTarget(INamedTypeSymbol type, BlendKind kind, Subject subject)
    {
        if (kind is BlendKind.Step or BlendKind.Nearest)
        {
            return new SteppedPart(scope.Name(type), kind);
        }

        if (TupleReader.ReadHidden(type, kind, scope) is { } hidden)
        {
            return hidden;
        }

        if (kind != BlendKind.Auto)
        {
            return ReadAs(type, kind, subject, isTarget: true);
        }

        if (TupleStorage.Of(type, kind, allowOtherState: false) is { } tuple)
        {
            return TupleReader.Read(type, tuple, subject, scope, problems);
        }

        // In a struct of one's own, integers step unless they are marked.
        return (scope.IsHost(type) ? null : ByteColors.Read(type, scope)) ?? ReadMembers(type, BlendKind.Auto, subject);
    }

    private StructPart? ReadMembers(INamedTypeSymbol type, BlendKind inherited, Subject subject)
    {
        StructStorage storage = StructStorage.Of(type)!;
        List<(StoredMember, Part)> blended = [];
        bool failed = false;
        foreach (StoredMember member in storage.Members)
        {
            BlendKind kind = member.Kind == BlendKind.Auto ? inherited : member.Kind;
            Part? part = ReadMember(member, kind, new Subject(member.Name, SourceLocations.OfKind(member, subject, scope)));
            failed |= part is null;
            if (part is not (null or SteppedPart { Kind: BlendKind.Step }))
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

    private Part? ReadMember(StoredMember member, BlendKind kind, Subject subject)
    {
        ITypeSymbol type = member.Type;

        // The compiler reports an unknown type, unless another generator supplies it; either way it has no shape to read.
        if (kind == BlendKind.Step || (kind == BlendKind.Auto && type.TypeKind == TypeKind.Error))
        {
            return new SteppedPart(type.GlobalName(), BlendKind.Step);
        }

        if (kind == BlendKind.Nearest)
        {
            bool isTypeArgument = type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic) && scope.CanName(type);
            return isTypeArgument ? new SteppedPart(scope.Name(type), kind) : Misfit(type, kind, subject);
        }

        return InterpolatableReader.Read(type, kind, scope)
            ?? TupleReader.ReadHidden(type, kind, scope)
            ?? (kind == BlendKind.Auto ? ReadByShape(type, subject) : ReadAs(type, kind, subject, isTarget: false));
    }

    /// <summary>Reads an unmarked member, which is stepped when nothing better is certain.</summary>
    private Part ReadByShape(ITypeSymbol type, Subject subject)
    {
        if (ScalarTypes.IsFloating(type))
        {
            return new ScalarPart(Number.Of(type)!, BlendKind.Vector);
        }

        bool isMatrix = StructStorage.Of(type) is { } storage && ShapeNames.IsMatrix(type.Name, storage.Members.Select(member => member.Key));

        // An [Interpolatable] struct comes here when its own members cannot be called. It is still of the kind that it declares.
        BlendKind? declared = InterpAttributes.WrittenKind(type);
        TupleStorage? tuple = isMatrix ? null : TupleStorage.Of(type, declared ?? BlendKind.Auto, allowOtherState: true);
        Part? part = tuple is { IsValid: true } && scope.CanName(type)
            ? TupleReader.Read((INamedTypeSymbol)type, tuple, subject, scope, problems: [])
            : ByteColors.Read(type, scope);
        if (part is null && HeldTypes.HasFloats(type))
        {
            string reason = isMatrix ? "blending a matrix element by element shears it"
                : declared is not null ? $"'{type.ShortName()}' has no Lerp, Nlerp, Slerp and Interpolator that can all be called from here"
                : tuple is not null ? $"the components of '{type.ShortName()}' cannot be reached"
                : $"'{type.ShortName()}' is neither a tuple nor an [Interpolatable] struct";
            problems.Add(new(ProblemKind.SteppedFloats, subject.Location, subject.Name, reason));
        }

        return part ?? new SteppedPart(type.GlobalName(), BlendKind.Step);
    }

    /// <summary>Reads a type or member whose kind is written out.</summary>
    private Part? ReadAs(ITypeSymbol type, BlendKind kind, Subject subject, bool isTarget)
    {
        if (Number.Of(type) is { } number)
        {
            bool fits = kind == BlendKind.Vector || (kind is BlendKind.Degrees or BlendKind.Radians && number.Kind != NumberKind.Integer);
            return fits ? new ScalarPart(number, kind) : Misfit(type, kind, subject);
        }

        if (kind is < BlendKind.Vector or > BlendKind.Radians || StructStorage.Of(type) is not { } storage || !scope.CanName(type))
        {
            return Misfit(type, kind, subject);
        }

        var named = (INamedTypeSymbol)type;
        if (TupleStorage.Of(type, kind, allowOtherState: isTarget) is { } tuple)
        {
            return tuple.IsValid ? TupleReader.Read(named, tuple, subject, scope, problems) : Misfit(type, kind, subject);
        }

        return (kind == BlendKind.Vector ? ByteColors.Read(type, scope) : null)
            ?? (PassesKindDown(storage, kind) ? ReadMembers(named, kind, subject) : Misfit(type, kind, subject));
    }

    /// <summary>Whether a struct that is no tuple can hand its kind to each member: an array of tuples, one number, or integers.</summary>
    private static bool PassesKindDown(StructStorage storage, BlendKind kind) => storage.Members switch
    {
        { Count: 0 } => false,
        _ when storage.IsInlineArray => true,
        _ when kind == BlendKind.Vector && storage.Members.All(member => ScalarTypes.IsInteger(member.Type)) => true,
        var members => kind is not (BlendKind.Direction or BlendKind.Rotation) && members.Count == 1 && ScalarTypes.IsFloating(members[0].Type),
    };

    private Part? Misfit(ITypeSymbol type, BlendKind kind, Subject subject)
    {
        problems.Add(Misfits.Describe(type, kind, subject));
        return null;
    }
}
