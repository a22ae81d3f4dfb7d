namespace Interp.Shapes;

/// <summary>The way in which generated code puts a value into a member of a local copy.</summary>
internal enum WriteMode
{
    Assign,

    /// <summary>A <c>with</c> expression, for an <c>init</c> property.</summary>
    With,

    /// <summary>The runtime writes through a reference, for a readonly field.</summary>
    Overwrite,

    /// <summary>A generated pair of methods, for a captured primary constructor parameter.</summary>
    Captured,

    /// <summary>An argument of a constructor, for a get-only property.</summary>
    Constructor,
}

/// <summary>What follows from a <see cref="WriteMode"/>.</summary>
internal static class WriteModes
{
    /// <summary>Whether the member may be set in an existing instance, and not only in a new one.</summary>
    public static bool IsSettable(this WriteMode mode) => mode is WriteMode.Assign or WriteMode.Captured;
}

/// <summary>A member that generated code reads and writes.</summary>
/// <param name="Name">Its name, without the <c>@</c> that a keyword needs.</param>
/// <param name="Access">What follows a variable to read it, such as <c>.X</c> or <c>[2]</c>.</param>
/// <param name="Write">How to write it.</param>
/// <param name="Elements">For a buffer that takes a loop, its length; the index then follows <paramref name="Access"/>.</param>
/// <param name="Part">How to blend it, or each of its elements.</param>
internal sealed record MemberModel(string Name, string Access, WriteMode Write, int? Elements, Part Part);

/// <summary>A constructor through which members are written.</summary>
internal abstract record ConstructorModel;

/// <summary>A constructor of a foreign struct that takes all its state.</summary>
/// <param name="Arguments">For each parameter, the <see cref="MemberModel.Access"/> of the member that it sets.</param>
internal sealed record ExistingConstructor(EquatableArray<string> Arguments) : ConstructorModel;

/// <summary>A private constructor to generate, which copies a value and then sets its get-only properties.</summary>
/// <param name="Marker">The name of a private type that keeps the signature apart from the user's.</param>
/// <param name="PrimaryArguments">What to pass to the primary constructor, if there is one; the value copied is <c>source</c>.</param>
/// <param name="SetsRequiredMembers">Whether the type has required members.</param>
internal sealed record GeneratedConstructor(string Marker, EquatableArray<string>? PrimaryArguments, bool SetsRequiredMembers)
    : ConstructorModel;
