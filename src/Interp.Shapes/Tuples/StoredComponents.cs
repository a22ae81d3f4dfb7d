using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The numbers that some fields hold, through nested structs and buffers. <see cref="TupleShape"/> decides what they make.</summary>
/// <param name="Scalar">The floating-point type of them all.</param>
/// <param name="Count">How many there are.</param>
internal sealed record StoredComponents(ITypeSymbol Scalar, int Count)
{
    /// <summary>Null if the fields hold anything else, or if one is marked as another kind than <paramref name="kind"/>.</summary>
    public static StoredComponents? Of(IReadOnlyList<StoredMember> members, InterpolationKind kind) => new Flattener(kind).Flatten(members);

    /// <summary>The <see cref="ShapeNames.Key"/> of each number in memory order. That of a buffer's element is empty.</summary>
    public static IEnumerable<string> Keys(IEnumerable<StoredMember> members) => members.SelectMany(Keys);

    private static IEnumerable<string> Keys(StoredMember member)
    {
        if (StructStorage.Of(member.Type) is { } inner)
        {
            return Keys(inner.Members);
        }

        return member.Elements is { } count ? Enumerable.Repeat("", count) : [member.Key];
    }

    /// <summary>Remembers each nested struct, so that one which is held many times over is flattened once.</summary>
    private sealed class Flattener(InterpolationKind kind)
    {
        private readonly Dictionary<ITypeSymbol, StoredComponents?> flattened = new(SymbolEqualityComparer.Default);

        public StoredComponents? Flatten(IReadOnlyList<StoredMember> members)
        {
            ITypeSymbol? scalar = null;
            long count = 0;
            foreach (StoredMember member in members)
            {
                if (Flatten(member, hasSiblings: members.Count > 1) is not { } inner)
                {
                    return null;
                }

                scalar ??= inner.Scalar;
                if (!SymbolEqualityComparer.Default.Equals(scalar, inner.Scalar))
                {
                    return null;
                }

                count += inner.Count;
            }

            return scalar is null || count > int.MaxValue ? null : new(scalar, (int)count);
        }

        private StoredComponents? Flatten(StoredMember member, bool hasSiblings)
        {
            if (member.Kind != InterpolationKind.Auto && member.Kind != kind)
            {
                return null;
            }

            if (ScalarTypes.IsFloating(member.Type))
            {
                return new(member.Type, member.Count);
            }

            // An array of vectors, or a quaternion beside other members, is several tuples and not a longer one.
            if (member.Elements is not null || (hasSiblings && TupleShape.Of(member.Type) is { IsQuaternion: true }))
            {
                return null;
            }

            if (StructStorage.Of(member.Type) is not { HasUnlistedState: false } inner)
            {
                return null;
            }

            if (!flattened.TryGetValue(member.Type, out StoredComponents? components))
            {
                components = Flatten(inner.Members);
                flattened[member.Type] = components;
            }

            return components;
        }
    }
}
