using Interp.Shapes;

namespace Interp.Generators.Model;

/// <summary>Everything that one generated file depends on. While it compares equal, the file is not written again.</summary>
/// <param name="FileName">The hint name.</param>
/// <param name="Namespace">The host's namespace; null for the global one.</param>
/// <param name="Declarations">The partial declaration of each container, outermost first, and last of the host.</param>
/// <param name="Name">The host's own name, for its constructor.</param>
/// <param name="Targets">The types to write members for.</param>
/// <param name="CustomWarnings">Obsolete and experimental diagnostics to silence besides the compiler's own.</param>
/// <param name="HasNullable">
/// Whether to turn nullable annotations on. They stay off for a class, whose plain blends return null only if they are given it.
/// </param>
/// <param name="UsesObsoleteAsError">Whether the private code must be obsolete, so that it may use what is obsolete as an error.</param>
internal sealed record HostModel(
    string FileName,
    string? Namespace,
    EquatableArray<string> Declarations,
    string Name,
    EquatableArray<TargetModel> Targets,
    EquatableArray<string> CustomWarnings,
    bool HasNullable,
    bool UsesObsoleteAsError);

/// <summary>The members for one type.</summary>
/// <param name="Part">How it is blended.</param>
/// <param name="Time">The type of t.</param>
/// <param name="Words">The layout of a composite whose spans can be vectorised.</param>
/// <param name="DefaultMethod">For a composite or a matrix, the blend that its algorithms use unless they are told another.</param>
/// <param name="Accessibility">The modifier of the members; they cannot be more visible than the struct.</param>
/// <param name="HostName">The full name of the type that gets them.</param>
/// <param name="ShapeName">The private struct behind the interpolator, which also holds the private methods.</param>
/// <param name="InstanceClass">The class in that struct that holds the interpolator.</param>
/// <param name="OperationParameter">A name for a type parameter that hides none of the host's.</param>
/// <param name="PropertyName">The interpolator's name; null when the user has taken it.</param>
/// <param name="Blends">Lerp, Nlerp and Slerp.</param>
/// <param name="WritesNormalize">Whether a tuple gets <c>Normalize</c>; false where the user has declared one.</param>
/// <param name="WritesDot">Whether a tuple gets <c>Dot</c>; false where the user has declared one.</param>
internal sealed record TargetModel(
    Part Part,
    Number Time,
    WordMasks? Words,
    Method DefaultMethod,
    string Accessibility,
    string HostName,
    string ShapeName,
    string InstanceClass,
    string OperationParameter,
    string? PropertyName,
    EquatableArray<BlendModel> Blends,
    bool WritesNormalize,
    bool WritesDot)
{
    /// <summary>The structs to write in the shape, for elements and for plain structs.</summary>
    public EquatableArray<PartDefinition> Definitions { get; init; } = EquatableArray<PartDefinition>.Empty;

    /// <summary>For a type that holds references, the struct in the shape that has its members.</summary>
    public string MembersName { get; init; } = "";

    public bool Clamps { get; init; }

    /// <summary>For a class, whether generated code can name <c>MaybeNullWhen</c>, which .NET Standard 2.0 lacks.</summary>
    public bool CanMarkMaybeNull { get; init; }

    /// <summary>Whether to implement <c>IInterpolatable</c>: the host is the type itself, and the user has not done so.</summary>
    public bool WritesInterface { get; init; }
}

/// <summary>One of the three blends, and which of its overloads are generated.</summary>
internal sealed record BlendModel(Method Method, ScalarForm Scalar, EquatableArray<SpanForm> Spans)
{
    /// <summary>An earlier blend that computes the same and is generated too, so that this one only calls it.</summary>
    public Method? SameAs { get; init; }

    /// <summary>Whether it gets the form that writes into an existing value.</summary>
    public bool HasDestinationForm { get; init; }

    /// <summary>Whether it gets the <see cref="TryName"/> form that writes into an existing value.</summary>
    public bool HasTryDestinationForm { get; init; }

    /// <summary>Whether it gets the <see cref="TryName"/> form that gives a new instance through <c>out</c>.</summary>
    public bool HasTryOutForm { get; init; }

    /// <summary>The name of the forms that refuse ends which do not pair up.</summary>
    public string TryName => "Try" + Method;
}

internal enum Method
{
    Lerp,
    Nlerp,
    Slerp,
}

/// <summary>Where the overload for one pair, <c>Lerp(a, b, t)</c>, comes from.</summary>
internal enum ScalarForm
{
    Generated,

    /// <summary>The user wrote it, and the other forms call it.</summary>
    Declared,

    /// <summary>Another member has its name, such as a field called <c>Lerp</c>, so the other forms call a private method.</summary>
    Blocked,
}

/// <summary>The overloads that fill a span.</summary>
internal enum SpanForm
{
    PairsAtOneTime,
    PairsAtOwnTimes,
    OnePairAtManyTimes,
}
