namespace Interp.Shapes;

/// <summary>A value whose code is not written out where it is used, but stands in a struct that implements the runtime's <c>IPart</c>.</summary>
internal abstract record DelegatedPart(string TypeName) : Part(TypeName);

/// <summary>Each has a struct in the runtime that is named after it: <c>ArrayPart</c>, <c>ListPart</c> and so on.</summary>
internal enum ContainerKind
{
    Array,
    List,
    ImmutableArray,
    Nullable,
}

/// <summary>A collection or a nullable.</summary>
internal sealed record ContainerPart(string TypeName, ContainerKind Kind, DelegatedPart Element) : DelegatedPart(TypeName);

/// <summary>A value that its own interpolator blends: an <c>[Interpolatable]</c> type that holds references, or a type parameter.</summary>
internal sealed record NestedPart(string TypeName) : DelegatedPart(TypeName);

/// <summary>
/// The use of a <see cref="PartDefinition"/>. It repeats what a holder needs to know of that, and does not refer to it,
/// so that a type which is held many times over is also read, compared and written only once.
/// </summary>
/// <param name="TypeName">The value's type.</param>
/// <param name="Name">The name of the generated struct.</param>
internal sealed record NamedPart(string TypeName, string Name) : DelegatedPart(TypeName)
{
    public bool BodyHoldsReferences { get; init; }

    public bool BodyNeedsDoubleTime { get; init; }

    /// <summary>What its bytes hold, if the span kernels alone can blend them.</summary>
    public EquatableArray<Slot>? Slots { get; init; }
}

/// <summary>A struct to generate, for the elements of a collection or for a plain struct that is blended by its members.</summary>
internal sealed record PartDefinition(string Name, Part Body);
