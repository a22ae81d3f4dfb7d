using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>
/// Finds out whether blending a member would lead back to the type that holds it, as <c>class Bone { Bone Parent; }</c> does.
/// It looks at symbols alone, so it can be asked before the other types are read.
/// </summary>
internal sealed class Cycles
{
    /// <summary>
    /// Bounds the search in a generic struct that expands without end, such as
    /// <c>struct V&lt;T&gt; { V&lt;V&lt;T&gt;&gt;[] Deeper; }</c>.
    /// </summary>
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
    public static bool BlendReaches(ITypeSymbol from, INamedTypeSymbol holder) =>
        new Cycles(holder, entersCustomBlends: false).Reaches(from, underComposite: false);

    /// <summary>The same for a copy, which also goes into the <c>[InterpolateWith]</c> members.</summary>
    public static bool CopyReaches(ITypeSymbol from, INamedTypeSymbol holder) =>
        new Cycles(holder, entersCustomBlends: true).Reaches(from, underComposite: true);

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
            bool isBlendedPlainStruct = underComposite && StructStorage.Of(named) is not null;
            return isBlendedPlainStruct && TryVisit(named) && AnyMemberReaches(named, underComposite: true);
        }

        if (SymbolEqualityComparer.Default.Equals(named.OriginalDefinition, holder))
        {
            return true;
        }

        return DefinitionReaches(named.OriginalDefinition, kind) || BlendedTypeArgumentReaches(named);
    }

    private bool DefinitionReaches(INamedTypeSymbol definition, InterpolationKind kind)
    {
        bool isBlendedByMembers = kind is InterpolationKind.Auto or InterpolationKind.Composite;
        return isBlendedByMembers && TryVisit(definition) && AnyMemberReaches(definition, underComposite: kind == InterpolationKind.Composite);
    }

    /// <summary><c>Box&lt;Bone&gt;</c> reaches <c>Bone</c> only if the definition of <c>Box&lt;T&gt;</c> blends its <c>T</c>.</summary>
    private bool BlendedTypeArgumentReaches(INamedTypeSymbol type) => type.WithContainers()
        .SelectMany(container => container.OriginalDefinition.TypeParameters.Zip(
            container.TypeArguments, (parameter, argument) => (parameter, argument)))
        .Any(pair => blendedParameters.Contains(pair.parameter) && Reaches(pair.argument, underComposite: true));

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
        if (kind.IsStepped() || (InterpAttributes.IsCustomBlend(mark) && !entersCustomBlends))
        {
            return false;
        }

        // Any written kind leads into collections and plain structs, as Composite does.
        return Reaches(type, underComposite || kind != InterpolationKind.Auto);
    }

    /// <summary>Records a visit. False if the type was visited before, or if its definition has been too often.</summary>
    private bool TryVisit(INamedTypeSymbol type)
    {
        if (!seen.TryGetValue(type.OriginalDefinition, out HashSet<ITypeSymbol>? uses))
        {
            seen[type.OriginalDefinition] = uses = new(SymbolEqualityComparer.Default);
        }

        return uses.Count < MaxUsesOfOneType && uses.Add(type);
    }
}
