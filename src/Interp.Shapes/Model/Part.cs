namespace Interp.Shapes;

/// <summary>How one value is blended. Parts hold no symbols, so equal declarations give equal parts.</summary>
/// <param name="TypeName">The value's type, as generated code spells it.</param>
internal abstract record Part(string TypeName)
{
    /// <summary>Whether every number in the value is part of a vector, a direction or a rotation that the kernels alone blend.</summary>
    public bool IsAllKernels => this switch
    {
        ScalarPart scalar => scalar.Kind == BlendKind.Vector && scalar.Number.Kind != NumberKind.Integer,
        TuplePart tuple => !tuple.IsAngles && !tuple.HasSteppedState,
        InterpolatablePart inner => inner.HasOnlyKernels,
        StructPart composite => !composite.HasSteppedState && composite.Members.All(member => member.Part.IsAllKernels),
        _ => false,
    };
}

/// <summary>A value that is taken whole from one end.</summary>
internal sealed record SteppedPart(string TypeName, BlendKind Kind) : Part(TypeName);

/// <summary>One number: linear (<c>Vector</c>) or an angle.</summary>
internal sealed record ScalarPart(Number Number, BlendKind Kind) : Part(Number.Name);

/// <summary>An <c>[Interpolatable]</c> struct, which its own members blend.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Kind">What it represents; <c>Auto</c> for a composite.</param>
/// <param name="Time">The type of its t.</param>
/// <param name="HasOnlyKernels">Whether its own part <see cref="Part.IsAllKernels"/> and none of its blends is hand-written.</param>
internal sealed record InterpolatablePart(string TypeName, BlendKind Kind, Number Time, bool HasOnlyKernels) : Part(TypeName);

/// <summary>Components that are blended together.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Label">An identifier that names the struct in the methods generated for it.</param>
/// <param name="Kind">What the components represent.</param>
/// <param name="Scalar">The type of each.</param>
/// <param name="Dimension">Their number.</param>
/// <param name="Order">For a short tuple, the position in memory order of x, y, z and w, as far as it has them.</param>
/// <param name="IsProven">Whether the struct is exactly its floats or doubles, with no padding and no other field.</param>
/// <param name="ByName">How to reach the components one by one; null where the struct is reinterpreted instead.</param>
internal sealed record TuplePart(
    string TypeName, string Label, BlendKind Kind, Number Scalar, int Dimension, EquatableArray<int> Order, bool IsProven, StructPart? ByName)
    : Part(TypeName)
{
    /// <summary>The most components that the runtime's packed kernels take.</summary>
    public const int MaxShortDimension = 4;

    public bool IsShort => Dimension <= MaxShortDimension;

    public bool IsAngles => Kind is BlendKind.Degrees or BlendKind.Radians;

    public bool HasSteppedState => ByName is { HasSteppedState: true };
}

/// <summary>A struct that is blended member by member.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Members">The members that are written, in memory order.</param>
/// <param name="HasSteppedState">Whether anything else must be carried over from one end.</param>
/// <param name="Constructor">The call that sets the members whose mode is <see cref="WriteMode.Constructor"/>.</param>
internal sealed record StructPart(string TypeName, EquatableArray<MemberModel> Members, bool HasSteppedState, ConstructorModel? Constructor)
    : Part(TypeName);
