using Interp.Shapes;

namespace Interp.Generators.Model;

/// <summary>Decides which of its three blends each member of a composite gets.</summary>
internal static class MemberMethods
{
    public static IReadOnlyList<Method> All { get; } = [Method.Lerp, Method.Nlerp, Method.Slerp];

    /// <summary>
    /// The blend that a member gets when its holder is blended by <paramref name="method"/>. Vectors always lerp, directions
    /// and rotations keep their unit length, and a hand-written <c>Lerp</c> stands in for the generated blends.
    /// </summary>
    public static Method Of(Part member, Method method) => member switch
    {
        InterpolatablePart { Kind: InterpolationKind.Auto or InterpolationKind.Transform, PrefersLerp: true } inner =>
            method == Method.Nlerp && inner.HasHandWrittenNlerp ? Method.Nlerp : Method.Lerp,
        InterpolatablePart { Kind: InterpolationKind.Auto } or DelegatedPart => method,
        InterpolatablePart inner => OfKind(inner.Kind, method),
        TuplePart tuple => OfKind(tuple.Kind, method),
        MatrixPart => OfKind(InterpolationKind.Transform, method),
        ScalarPart or QuantityPart or SteppedPart or CustomBlendPart => Method.Lerp,
        _ => throw member.Unexpected(),
    };

    /// <summary>Whether two of a type's blends compute the same, so that one can call the other.</summary>
    public static bool AreSame(Part part, Method first, Method second) => part switch
    {
        _ when part.HoldsReferences() => false,
        StructPart => part.Leaves().All(member => Of(member, first) == Of(member, second)),
        TuplePart tuple => tuple.Kind.IsPerNumber(),
        MatrixPart => false,
        ScalarPart or QuantityPart or SteppedPart => true,
        _ => throw part.Unexpected(),
    };

    /// <summary>
    /// The blend for the body of a part. A struct passes it on to its members; any other body is an element, and counts as a member.
    /// </summary>
    public static Method InPart(Part body, Method method) => body is StructPart ? method : Of(body, method);

    /// <summary>The methods in groups for which a part's code is the same. The parts inside it take the method as a parameter.</summary>
    public static List<List<Method>> DistinctInPart(Part body)
    {
        List<Part> writtenOut = [.. body.Leaves().Where(leaf => leaf is not DelegatedPart)];
        return [.. All
            .GroupBy(method => new EquatableArray<Method>(writtenOut.Select(leaf => Of(leaf, method))))
            .Select(same => same.ToList())];
    }

    private static Method OfKind(InterpolationKind kind, Method method)
    {
        if (!kind.IsUnit() && kind != InterpolationKind.Transform)
        {
            return Method.Lerp;
        }

        return method == Method.Slerp ? Method.Slerp : Method.Nlerp;
    }
}
