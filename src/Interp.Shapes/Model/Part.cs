namespace Interp.Shapes;

/// <summary>How one value is blended. Parts hold no symbols, so equal declarations give equal parts.</summary>
/// <param name="TypeName">The value's type, as generated code spells it.</param>
internal abstract record Part(string TypeName)
{
    /// <summary>Whether this is a rule that reads other members, and so must run before they are overwritten in place.</summary>
    public bool MustRunFirst => this is CustomBlendPart { TakesOwner: true };

    /// <summary>The members of a composite, at any depth, that are no composites themselves; of any other part, itself.</summary>
    public IEnumerable<Part> Leaves() => this switch
    {
        StructPart composite => composite.Members.SelectMany(member => member.Part.Leaves()),
        ClassPart instance => instance.Blended.Select(member => member.Part),
        _ => [this],
    };

    /// <summary>Whether its blends, with a t of this type, round t to float on the way to a member that has more digits, as an integer has.</summary>
    public bool NeedsWideTime(Number time) => Leaves().Any(leaf => leaf switch
    {
        ScalarPart { Number.Kind: NumberKind.Integer } or QuantityPart => time == Number.Single,
        CustomBlendPart custom => time == Number.Single && custom.Time == Number.Double,
        InterpolatablePart inner => inner.MayHoldIntegers,
        NamedPart named => named.BodyNeedsWideTime,
        ContainerPart container => container.Element.NeedsWideTime(time),
        _ => false,
    });

    /// <summary>Whether it is or holds a blended collection or object, which a result must not share and a destination can reuse.</summary>
    public bool HoldsReferences() => this is ClassPart || Leaves().Any(leaf => leaf switch
    {
        ContainerPart container => container.Kind != ContainerKind.Nullable || container.Element.HoldsReferences(),
        NamedPart named => named.BodyHoldsReferences,
        _ => leaf is NestedPart or CustomBlendPart { Copier: not null },
    });
}

/// <summary>A value that is taken whole from one end.</summary>
internal sealed record SteppedPart(string TypeName, InterpolationKind Kind) : Part(TypeName);

/// <summary>One number: linear (<c>Vector</c>), or of a kind such as an angle.</summary>
internal sealed record ScalarPart(Number Number, InterpolationKind Kind) : Part(Number.Name);

/// <summary>A <c>decimal</c>, <c>TimeSpan</c>, <c>DateTime</c> or <c>DateTimeOffset</c>, which is linear.</summary>
internal sealed record QuantityPart(string TypeName) : Part(TypeName);

/// <summary>A member that a method of the user's blends.</summary>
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

    /// <summary>Whether its hand-written <c>Lerp</c> serves in the place of its generated blends.</summary>
    public bool PrefersLerp { get; init; }

    public bool HasHandWrittenNlerp { get; init; }

    public bool MayHoldIntegers { get; init; }

    /// <summary>Whether the forms for pairs at one t can be called.</summary>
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
    string TypeName, string Label, InterpolationKind Kind, Number Scalar, int Dimension, EquatableArray<int> Order, bool HasPackedLayout, StructPart? ByName)
    : Part(TypeName)
{
    /// <summary>The most components that the runtime's packed kernels take.</summary>
    public const int MaxShortDimension = 4;

    /// <summary>Whether the kernels take it packed. A matrix is never packed, however small.</summary>
    public bool IsShort => Order.Count > 0;

    /// <summary>The position in memory order of a rotation's w.</summary>
    public int PositionOfW => Order[Order.Count - 1];

    /// <summary>Whether it is exactly two to four floats, in x, y, z, w order, and so needs no code to pack it.</summary>
    public bool IsPlainFloats => IsShort && HasPackedLayout && Scalar == Number.Single && Order.SequenceEqual(Enumerable.Range(0, Dimension));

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
/// <param name="IsTuple">Whether it also has a tuple's members, such as <c>Dot</c>, as a foreign struct of plain numbers does under <c>Auto</c>.</param>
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
