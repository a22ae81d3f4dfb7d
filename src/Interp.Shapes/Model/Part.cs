namespace Interp.Shapes;

/// <summary>How one value is blended. Parts hold no symbols, so equal declarations give equal parts.</summary>
/// <param name="TypeName">The value's type, as generated code spells it.</param>
internal abstract record Part(string TypeName)
{
    /// <summary>Whether this is a custom blend that reads other members, and so must run before they are overwritten in place.</summary>
    public bool MustRunFirst => this is CustomBlendPart { TakesOwner: true };

    /// <summary>The parts of a composite's members, with nested structs flattened. Any other part is its own only leaf.</summary>
    public IEnumerable<Part> Leaves() => this switch
    {
        StructPart composite => composite.Members.SelectMany(member => member.Part.Leaves()),
        ClassPart instance => instance.Blended.Select(member => member.Part),
        _ => [this],
    };

    /// <summary>
    /// Whether a t of this type is too coarse for some member, so that the algorithms must pass a double. A float has
    /// 24 bits, and cannot reach every <c>long</c> between two ends.
    /// </summary>
    public bool NeedsDoubleTime(Number time) => Leaves().Any(leaf => leaf switch
    {
        ScalarPart { Number.Kind: NumberKind.Integer } or QuantityPart => time == Number.Single,
        CustomBlendPart custom => time == Number.Single && custom.Time == Number.Double,
        InterpolatablePart inner => inner.MayHoldIntegers,
        NamedPart named => named.BodyNeedsDoubleTime,
        ContainerPart container => container.Element.NeedsDoubleTime(time),
        ScalarPart or TuplePart or MatrixPart or SteppedPart or NestedPart => false,
        _ => throw leaf.Unexpected(),
    });

    /// <summary>Whether it is or holds a blended collection or object, which a result must not share and a destination can reuse.</summary>
    public bool HoldsReferences() => this is ClassPart || Leaves().Any(leaf => leaf switch
    {
        ContainerPart { Kind: ContainerKind.Nullable } nullable => nullable.Element.HoldsReferences(),
        ContainerPart or NestedPart => true,
        NamedPart named => named.BodyHoldsReferences,
        CustomBlendPart custom => custom.Copier is not null,
        ScalarPart or QuantityPart or TuplePart or MatrixPart or InterpolatablePart or SteppedPart => false,
        _ => throw leaf.Unexpected(),
    });

    /// <summary>What a switch over parts throws for one that it has no case for.</summary>
    public InvalidOperationException Unexpected() => new($"There is no case for a {GetType().Name} of {TypeName}.");
}

/// <summary>A value that is taken whole from one end.</summary>
internal sealed record SteppedPart(string TypeName, InterpolationKind Kind) : Part(TypeName);

/// <summary>One number: linear (<c>Vector</c>), or of a kind such as an angle.</summary>
internal sealed record ScalarPart(Number Number, InterpolationKind Kind) : Part(Number.Name);

/// <summary>A <c>decimal</c>, <c>TimeSpan</c>, <c>DateTime</c> or <c>DateTimeOffset</c>, which is linear.</summary>
internal sealed record QuantityPart(string TypeName) : Part(TypeName);

/// <summary>A member that a method of the user's blends: <c>[InterpolateWith(nameof(Or))] int Flags;</c>.</summary>
/// <param name="TypeName">The member's type.</param>
/// <param name="Method">The method's full name.</param>
/// <param name="Time">The type of its t.</param>
internal sealed record CustomBlendPart(string TypeName, string Method, Number Time) : Part(TypeName)
{
    /// <summary>Whether the method takes the two values that hold the member, so that it can see their other members.</summary>
    public bool TakesOwner { get; init; }

    /// <summary>For a collection or an object, the part that copies it, so that no result or track shares it with an input.</summary>
    public DelegatedPart? Copier { get; init; }
}

/// <summary>An <c>[Interpolatable]</c> struct that holds no references, which its own members blend.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Kind">What it represents; <c>Auto</c> for a composite.</param>
/// <param name="Time">The type of its t.</param>
internal sealed record InterpolatablePart(string TypeName, InterpolationKind Kind, Number Time) : Part(TypeName)
{
    /// <summary>What its bytes hold, if the span kernels alone can blend them and none of its blends is hand-written.</summary>
    public EquatableArray<Slot>? Slots { get; init; }

    /// <summary>Whether holders call its hand-written <c>Lerp</c> in place of its generated blends.</summary>
    public bool PrefersLerp { get; init; }

    public bool HasHandWrittenNlerp { get; init; }

    public bool MayHoldIntegers { get; init; }

    /// <summary>Whether its overloads for two spans and one t can be called.</summary>
    public bool HasSpanForms { get; init; }
}

/// <summary>Components that are blended together.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Label">An identifier that names the struct in the methods generated for it.</param>
/// <param name="Kind">What the components represent.</param>
/// <param name="Scalar">The type of each.</param>
/// <param name="Dimension">Their number.</param>
/// <param name="Order">For a short tuple, the position in memory order of x, y, z and w, as far as it has them.</param>
/// <param name="HasPackedLayout">Whether the struct is exactly its floats or doubles, with no padding and no other field.</param>
/// <param name="ByName">How to reach the components one by one; null where the struct is reinterpreted instead.</param>
internal sealed record TuplePart(
    string TypeName,
    string Label,
    InterpolationKind Kind,
    Number Scalar,
    int Dimension,
    EquatableArray<int> Order,
    bool HasPackedLayout,
    StructPart? ByName)
    : Part(TypeName)
{
    /// <summary>The most components that the runtime's packed kernels take.</summary>
    public const int MaxShortDimension = 4;

    /// <summary>Whether the kernels take it packed. A matrix is never packed, however small.</summary>
    public bool IsShort => Order.Count > 0;

    /// <summary>The position in memory order of a rotation's w.</summary>
    public int PositionOfW => Order[Order.Count - 1];

    /// <summary>Whether it is exactly two to four floats, in x, y, z, w order, and so needs no code to pack it.</summary>
    public bool IsPlainFloats => IsShort && IsPackedFloats && Order.SequenceEqual(Enumerable.Range(0, Dimension));

    /// <summary>Whether it can be reinterpreted as floats, in whatever order.</summary>
    public bool IsPackedFloats => HasPackedLayout && Scalar == Number.Single;

    public bool HasSteppedState => ByName is { HasSteppedState: true };
}

/// <summary>How a matrix stores its axes and its origin: the arguments of the runtime's <c>MatrixLayout</c>.</summary>
/// <param name="Vectors">The number of axes, and one more if there is an origin.</param>
/// <param name="Coordinates">The length of each vector.</param>
/// <param name="Order">The order in which they are stored.</param>
internal sealed record MatrixStorage(int Vectors, int Coordinates, MatrixOrder Order);

/// <summary>A matrix that is blended as a transform.</summary>
/// <param name="Elements">Its elements, as a long vector.</param>
/// <param name="Layout">Which of them is which.</param>
/// <param name="IsTuple">
/// Whether it also has a tuple's members, such as <c>Dot</c>, as a foreign struct of plain numbers does under <c>Auto</c>.
/// </param>
internal sealed record MatrixPart(TuplePart Elements, MatrixStorage Layout, bool IsTuple) : Part(Elements.TypeName);

/// <summary>A struct that is blended member by member.</summary>
/// <param name="TypeName">The struct.</param>
/// <param name="Members">The members that are written, in memory order.</param>
/// <param name="HasSteppedState">Whether anything else must be carried over from one end.</param>
/// <param name="Constructor">The call that sets the members whose mode is <see cref="WriteMode.Constructor"/>.</param>
internal sealed record StructPart(string TypeName, EquatableArray<MemberModel> Members, bool HasSteppedState, ConstructorModel? Constructor)
    : Part(TypeName)
{
    /// <summary>What its bytes hold, if the span kernels alone can blend them.</summary>
    public EquatableArray<Slot>? Slots { get; init; }
}
