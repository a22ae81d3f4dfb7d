using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// A tuple: two or more floating-point components of one type, as in a vector, a colour or a quaternion. This class alone
/// decides whether a type is one, and of which kind.
/// </summary>
/// <remarks>
/// <see cref="Of"/> goes by the members that a type shows, which is enough to understand code that uses it.
/// <see cref="OfStorage"/> goes by the fields, because code that blends a struct must account for all its state.
/// </remarks>
internal sealed class TupleShape
{
    public const int QuaternionDimension = 4;

    private const int MinDimension = 2;

    private static readonly ConditionalWeakTable<INamedTypeSymbol, StrongBox<TupleShape?>> Cache = new();

    private readonly NamedComponents? names;

    private TupleShape(InterpolationKind kind, NamedComponents names)
    {
        this.names = names;
        Kind = kind;
        Scalar = names.Scalar;
        Dimension = names.Keys.Count;
    }

    private TupleShape(InterpolationKind kind, StoredComponents components, IReadOnlyList<StoredMember> members)
    {
        Kind = kind;
        Scalar = components.Scalar;
        Dimension = components.Count;
        Members = members;
    }

    /// <summary>What the components represent; never <c>Auto</c>.</summary>
    public InterpolationKind Kind { get; }

    /// <summary>The type of every component: <c>float</c>, <c>double</c>, <c>Half</c> or a type parameter.</summary>
    public ITypeSymbol Scalar { get; }

    /// <summary>The number of components.</summary>
    public int Dimension { get; }

    public bool IsQuaternion => Kind == InterpolationKind.Rotation && Dimension == QuaternionDimension;

    /// <summary>False for a rotation without four components, and for a kind that does not apply to tuples.</summary>
    public bool FitsKind => Kind == InterpolationKind.Rotation ? IsQuaternion : Kind.IsTupleKind();

    /// <summary>The fields that hold the components; any other field is stepped. Only <see cref="OfStorage"/> lists them.</summary>
    public IReadOnlyList<StoredMember> Members { get; } = [];

    /// <summary>
    /// The member in which a quaternion keeps x, y, z (OpenTK's <c>Xyz</c>) or all four (Unity.Mathematics' <c>value</c>).
    /// Only <see cref="Of"/> looks for it.
    /// </summary>
    public ISymbol? VectorPart => names?.VectorPart;

    /// <summary>The vector or quaternion that a struct or class shows itself to be, or null. A matrix is neither. Results are cached.</summary>
    public static TupleShape? Of(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct or TypeKind.Class, SpecialType: SpecialType.None } named)
        {
            return null;
        }

        return Cache.GetValue(named, key => new(Recognize(key))).Value;
    }

    /// <summary>The tuple that the fields of a struct form when it is blended as <paramref name="kind"/>, or null.</summary>
    /// <param name="type">A type that does not contain itself.</param>
    /// <param name="kind">The kind as written. See <see cref="FitsKind"/> for whether it suits the components.</param>
    /// <param name="allowOtherState">Whether a written kind may leave out members that have no floats or are marked <c>Step</c>.</param>
    public static TupleShape? OfStorage(ITypeSymbol type, InterpolationKind kind, bool allowOtherState = false)
    {
        if (kind.IsStepped() || kind == InterpolationKind.Composite || StructStorage.Of(type) is not { } storage)
        {
            return null;
        }

        bool skipsOtherState = allowOtherState && kind != InterpolationKind.Auto;
        if (storage.HasUnlistedState && !skipsOtherState)
        {
            return null;
        }

        IReadOnlyList<StoredMember> members = skipsOtherState ? [.. storage.Members.Where(member => !IsOtherState(member))] : storage.Members;
        if (StoredComponents.Of(members, kind) is not { Count: >= MinDimension } components)
        {
            return null;
        }

        InterpolationKind? resolved = kind == InterpolationKind.Auto ? InferKind(type, members, components.Count) : kind;
        return resolved is null ? null : new(resolved.Value, components, members);
    }

    /// <summary>
    /// The component that a field, property or constructor parameter stands for in a shape from <see cref="Of"/>, or null. A
    /// quaternion's are x = 0, y = 1, z = 2, w = 3 however they are named and ordered; so are a vector's when they have those names.
    /// </summary>
    public int? ComponentOf(ISymbol member)
    {
        if (names is null || !SymbolEqualityComparer.Default.Equals(member.ValueType(), Scalar))
        {
            return null;
        }

        string key = ShapeNames.Key(member.Name);
        if (IndexOf(names.Keys, key) is { } component)
        {
            return component;
        }

        return IsQuaternion ? IndexOf(ShapeNames.Axes, key) : null;
    }

    /// <summary>For a rotation from <see cref="OfStorage"/>, the position in memory order of x, y, z and w.</summary>
    public IEnumerable<int> RotationOrder() => ShapeNames.RotationOrder([.. StoredComponents.Keys(Members)]);

    private static TupleShape? Recognize(INamedTypeSymbol type)
    {
        List<ISymbol> members = NamedComponents.DataMembers(type);
        InterpolationKind written = InterpAttributes.WrittenKind(type) ?? InterpolationKind.Auto;
        bool isDeclaredRotation = written == InterpolationKind.Rotation;
        if (!isDeclaredRotation && ShapeNames.IsMatrix(type.Name, members.Select(member => ShapeNames.Key(member.Name))))
        {
            return null;
        }

        bool isNamedAsRotation = written == InterpolationKind.Auto && ShapeNames.IsRotationType(type.Name);
        if ((isDeclaredRotation || isNamedAsRotation) && NamedComponents.OfQuaternion(type.Name, members) is { } quaternion)
        {
            return new(InterpolationKind.Rotation, quaternion);
        }

        if (NamedComponents.OfFields(members) is { } fields)
        {
            return isDeclaredRotation && fields.Keys.Count == QuaternionDimension
                ? new(InterpolationKind.Rotation, fields.InRotationOrder())
                : new(InterpolationKind.Vector, fields.InAxisOrder());
        }

        if (ShapeNames.IsVectorType(type.Name) && NamedComponents.OfAxes(members) is { } axes)
        {
            return new(InterpolationKind.Vector, axes);
        }

        return null;
    }

    /// <summary>What <c>Auto</c> means for a struct of these components; null if it is a composite, as <c>{ Vector3 Min, Max; }</c> is.</summary>
    private static InterpolationKind? InferKind(ITypeSymbol type, IReadOnlyList<StoredMember> members, int dimension)
    {
        TupleShape? shown = Of(type);
        bool showsAllComponents = shown?.Dimension == dimension;
        if (!showsAllComponents && !members.All(IsNumberOrBuffer))
        {
            return null;
        }

        if (showsAllComponents && shown!.IsQuaternion)
        {
            return InterpolationKind.Rotation;
        }

        // In `struct Quat { fixed float values[4]; }`, only the type's name says what the components are.
        bool isOneBufferOfFour = members.Count == 1 && dimension == QuaternionDimension;
        return isOneBufferOfFour && ShapeNames.IsRotationType(type.Name) ? InterpolationKind.Rotation : InterpolationKind.Vector;
    }

    private static bool IsNumberOrBuffer(StoredMember member) =>
        ScalarTypes.IsFloating(member.Type) || StructStorage.Of(member.Type) is { IsInlineArray: true };

    private static bool IsOtherState(StoredMember member) =>
        member.Kind == InterpolationKind.Step || (member.Kind == InterpolationKind.Auto && !HeldTypes.HasFloats(member.Type));

    private static int? IndexOf(IReadOnlyList<string?> keys, string key)
    {
        for (int index = 0; index < keys.Count; index++)
        {
            if (keys[index] == key)
            {
                return index;
            }
        }

        return null;
    }
}
