using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>A struct seen as a row of floating-point components of one type.</summary>
/// <param name="Kind">What the row is blended as; never <c>Auto</c>.</param>
/// <param name="Scalar">The type of every component.</param>
/// <param name="Dimension">The number of components.</param>
/// <param name="Members">The members that hold the components. Any other is stepped.</param>
internal sealed record TupleStorage(InterpolationKind Kind, ITypeSymbol Scalar, int Dimension, IReadOnlyList<StoredMember> Members)
{
    public const int QuaternionDimension = 4;

    /// <summary>False for a rotation without four components, and for a number that names no kind.</summary>
    public bool IsValid => Kind == InterpolationKind.Rotation ? Dimension == QuaternionDimension : Kind.IsTupleKind();

    /// <summary>The tuple that <paramref name="type"/> is when blended as <paramref name="kind"/>, or null.</summary>
    /// <param name="type">A struct that does not contain itself.</param>
    /// <param name="kind">The kind as written. The dimension is not checked against a <c>Rotation</c>.</param>
    /// <param name="allowOtherState">Whether a written kind may leave out members that have no floats or are marked <c>Step</c>.</param>
    public static TupleStorage? Of(ITypeSymbol type, InterpolationKind kind, bool allowOtherState)
    {
        if (kind is InterpolationKind.Step or InterpolationKind.Nearest or InterpolationKind.Composite || StructStorage.Of(type) is not { } storage)
        {
            return null;
        }

        allowOtherState &= kind != InterpolationKind.Auto;
        List<StoredMember> members = [.. storage.Members.Where(member => !(allowOtherState && IsOtherState(member)))];
        if ((storage.HasUnlistedState && !allowOtherState) || Flatten(members, kind, known: new(SymbolEqualityComparer.Default)) is not { Dimension: >= 2 } tuple)
        {
            return null;
        }

        return kind == InterpolationKind.Auto ? tuple.ResolveAuto(type) : tuple;
    }

    /// <summary>For a rotation, the position in memory order of x, y, z and w.</summary>
    public IEnumerable<int> RotationOrder() => ShapeNames.RotationOrder([.. Keys(Members)]);

    private TupleStorage? ResolveAuto(ITypeSymbol type)
    {
        TupleShape? shape = TupleShape.Of(type) is { } known && known.Dimension == Dimension ? known : null;
        bool isFlat = Members.All(member => ScalarTypes.IsFloating(member.Type) || StructStorage.Of(member.Type) is { IsInlineArray: true });
        if (shape is null && !isFlat)
        {
            return null;
        }

        bool isOneNamedBuffer = Dimension == QuaternionDimension && Members.Count == 1 && ShapeNames.IsRotationType(type.Name);
        return this with { Kind = shape is { IsQuaternion: true } || isOneNamedBuffer ? InterpolationKind.Rotation : InterpolationKind.Vector };
    }

    private static bool IsOtherState(StoredMember member) =>
        member.Kind == InterpolationKind.Step || (member.Kind == InterpolationKind.Auto && !HeldTypes.HasFloats(member.Type));

    // known has each struct that was flattened already, so that one which is held many times over is looked at once.
    private static TupleStorage? Flatten(IReadOnlyList<StoredMember> members, InterpolationKind kind, Dictionary<ITypeSymbol, TupleStorage?> known)
    {
        ITypeSymbol? scalar = null;
        long dimension = 0;
        foreach (StoredMember member in members)
        {
            if (Flatten(member, kind, isAlone: members.Count == 1, known) is not { } part
                || !SymbolEqualityComparer.Default.Equals(scalar ??= part.Scalar, part.Scalar))
            {
                return null;
            }

            dimension += part.Dimension;
        }

        return scalar is null || dimension > int.MaxValue ? null : new(kind, scalar, (int)dimension, members);
    }

    private static TupleStorage? Flatten(StoredMember member, InterpolationKind kind, bool isAlone, Dictionary<ITypeSymbol, TupleStorage?> known)
    {
        if (member.Kind != InterpolationKind.Auto && member.Kind != kind)
        {
            return null;
        }

        if (ScalarTypes.IsFloating(member.Type))
        {
            return new(kind, member.Type, member.Count, [member]);
        }

        // An array of vectors, or a quaternion beside other members, is several tuples and not a longer one.
        bool isOwnTuple = member.Elements is not null || (!isAlone && TupleShape.Of(member.Type) is { IsQuaternion: true });
        if (isOwnTuple || StructStorage.Of(member.Type) is not { HasUnlistedState: false } inner)
        {
            return null;
        }

        return known.TryGetValue(member.Type, out TupleStorage? tuple) ? tuple : known[member.Type] = Flatten(inner.Members, kind, known);
    }

    private static IEnumerable<string> Keys(IEnumerable<StoredMember> members) =>
        members.SelectMany(member => StructStorage.Of(member.Type) is { } inner
            ? Keys(inner.Members)
            : member.Elements is { } count ? Enumerable.Repeat("", count) : [member.Key]);
}
