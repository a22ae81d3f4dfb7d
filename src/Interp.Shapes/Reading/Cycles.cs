using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Finds out whether blending a member would lead back to the type that holds it, as <c>class Bone { Bone Parent; }</c> does.
/// It looks at symbols alone, so it can be asked before the other types are read.
/// </summary>
internal sealed class Cycles
{
    /// <summary>Bounds the search in a generic struct that expands without end, such as <c>struct V&lt;T&gt; { V&lt;V&lt;T&gt;&gt;[] Deeper; }</c>.</summary>
    private const int MaxUsesOfOneType = 64;

    private readonly INamedTypeSymbol holder;
    private readonly bool entersCustomBlends;
    private readonly Dictionary<ITypeSymbol, HashSet<ITypeSymbol>> seen = new(SymbolEqualityComparer.Default);

    /// <summary>The type parameters that the generic types met so far blend. A generic type's code is written for its definition.</summary>
    private readonly HashSet<ITypeSymbol> blendedParameters = new(SymbolEqualityComparer.Default);

    private Cycles(INamedTypeSymbol holder, bool entersCustomBlends)
    {
        this.holder = holder.OriginalDefinition;
        this.entersCustomBlends = entersCustomBlends;
    }

    /// <summary>Whether the blend of an <c>[Interpolatable]</c> type calls that of <paramref name="holder"/>.</summary>
    public static bool BlendReaches(ITypeSymbol from, INamedTypeSymbol holder) => new Cycles(holder, entersCustomBlends: false).Reaches(from, underComposite: false);

    /// <summary>The same for a copy, which also goes into the members that a rule blends.</summary>
    public static bool CopyReaches(ITypeSymbol from, INamedTypeSymbol holder) => new Cycles(holder, entersCustomBlends: true).Reaches(from, underComposite: true);

    private bool Reaches(ITypeSymbol type, bool underComposite)
    {
        if (Containers.Of(type) is { } container)
        {
            return underComposite && Reaches(container.Element, underComposite);
        }

        if (underComposite && InterpolatableReader.IsInterpolatableParameter(type))
        {
            blendedParameters.Add(type);
        }

        if (type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
        {
            return false;
        }

        if (InterpAttributes.WrittenKind(named) is not { } kind)
        {
            return underComposite && StructStorage.Of(named) is not null && IsNew(named) && AnyMemberReaches(named, underComposite: true);
        }

        if (SymbolEqualityComparer.Default.Equals(named.OriginalDefinition, holder))
        {
            return true;
        }

        bool goesByMembers = kind is InterpolationKind.Auto or InterpolationKind.Composite;
        if (goesByMembers && IsNew(named.OriginalDefinition) && AnyMemberReaches(named.OriginalDefinition, underComposite: kind == InterpolationKind.Composite))
        {
            return true;
        }

        return named.WithContainers()
            .SelectMany(container => container.OriginalDefinition.TypeParameters.Zip(container.TypeArguments, (parameter, argument) => (parameter, argument)))
            .Any(pair => blendedParameters.Contains(pair.parameter) && Reaches(pair.argument, underComposite: true));
    }

    private bool AnyMemberReaches(INamedTypeSymbol type, bool underComposite)
    {
        if (StructStorage.Of(type) is { } storage)
        {
            return storage.Members.Any(member => MemberReaches(member.Type, member.Mark, underComposite));
        }

        foreach (INamedTypeSymbol ancestor in ClassStorage.WithBases(type))
        {
            bool ancestorIsComposite = underComposite || InterpAttributes.WrittenKind(ancestor) == InterpolationKind.Composite;
            if (SymbolEqualityComparer.Default.Equals(ancestor.OriginalDefinition, holder)
                || ClassStorage.Of(ancestor).Members().Any(member => MemberReaches(member.Type, member.Mark, ancestorIsComposite)))
            {
                return true;
            }
        }

        return false;
    }

    private bool MemberReaches(ITypeSymbol type, AttributeData? mark, bool underComposite)
    {
        InterpolationKind kind = InterpAttributes.KindOfMark(mark);
        bool isEntered = kind is not (InterpolationKind.Step or InterpolationKind.Nearest) && (entersCustomBlends || !InterpAttributes.IsCustomBlend(mark));
        return isEntered && Reaches(type, underComposite || kind != InterpolationKind.Auto);
    }

    private bool IsNew(INamedTypeSymbol type)
    {
        if (!seen.TryGetValue(type.OriginalDefinition, out HashSet<ITypeSymbol>? uses))
        {
            seen[type.OriginalDefinition] = uses = new(SymbolEqualityComparer.Default);
        }

        return uses.Count < MaxUsesOfOneType && uses.Add(type);
    }
}
