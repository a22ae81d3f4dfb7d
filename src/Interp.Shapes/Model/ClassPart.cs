namespace Interp.Shapes;

/// <summary>A class, which is blended member by member. A new instance starts as a clone of the end that t has stepped to.</summary>
/// <param name="TypeName">The class.</param>
/// <param name="Blended">The members that are blended. None is a <see cref="StructPart"/>.</param>
/// <param name="Stepped">The other members that generated code can read.</param>
/// <param name="Base">The <c>[Interpolatable]</c> base class that blends its own members, if there is one.</param>
/// <param name="Constructor">What makes a new instance instead of cloning, where a blended property can be set in no other way.</param>
internal sealed record ClassPart(
    string TypeName, EquatableArray<MemberModel> Blended, EquatableArray<MemberModel> Stepped, string? Base, GeneratedConstructor? Constructor)
    : Part(TypeName)
{
    /// <summary>Why a blend cannot be written into an existing instance; null if it can.</summary>
    public string? WhyNotWritable { get; init; }

    /// <summary>Whether there is state that generated code cannot read, and which only cloning carries over.</summary>
    public bool HasHiddenState { get; init; }

    /// <summary>Whether a derived class can leave the inherited members to this one's generated code.</summary>
    public bool IsInheritable { get; init; }

    /// <summary>Whether <c>new</c> and setting every member gives what a clone would. That is several times quicker.</summary>
    public bool CanBeMadeByNew { get; init; }

    public bool IsSealed { get; init; }

    /// <summary>Whether the class has only the implicit constructor, which a generated one would take away.</summary>
    public bool NeedsDefaultConstructor { get; init; }
}
