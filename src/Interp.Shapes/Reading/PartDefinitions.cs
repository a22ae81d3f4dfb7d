using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The structs to generate for one target, each once.</summary>
internal sealed class PartDefinitions(HostScope scope)
{
    private readonly List<PartDefinition> all = [];
    private readonly Dictionary<Part, NamedPart> byBody = [];

    /// <summary>The use of a struct that implements <paramref name="part"/>. The struct is defined unless there is one already.</summary>
    public DelegatedPart Delegate(ITypeSymbol type, Part part)
    {
        if (part is DelegatedPart delegated)
        {
            return delegated;
        }

        if (!byBody.TryGetValue(part, out NamedPart? named))
        {
            string stem = type.Name.Length > 0 ? Identifiers.Capitalize(type.Name) : "Element";
            string name = Identifiers.Unique(stem + "Part", IsTaken);
            all.Add(new(name, part));
            byBody[part] = named = new(part.TypeName, name)
            {
                BodyHoldsReferences = part.HoldsReferences(),
                BodyNeedsDoubleTime = part.NeedsDoubleTime(Number.Single),
                Slots = SlotReader.Of(part),
            };
        }

        return named;
    }

    /// <summary>Leaves out the structs that were made for a member which has turned out to step.</summary>
    public IReadOnlyList<PartDefinition> UsedBy(Part root)
    {
        HashSet<string> used = [.. NamesIn(root)];

        // A struct is defined after those that it uses.
        for (int i = all.Count - 1; i >= 0; i--)
        {
            if (used.Contains(all[i].Name))
            {
                used.UnionWith(NamesIn(all[i].Body));
            }
        }

        return all.FindAll(definition => used.Contains(definition.Name));
    }

    private bool IsTaken(string name) => Identifiers.IsReserved(scope.Host, name) || all.Exists(other => other.Name == name);

    private static IEnumerable<string> NamesIn(Part part) => part.Leaves().SelectMany(leaf => leaf switch
    {
        NamedPart named => [named.Name],
        ContainerPart container => NamesIn(container.Element),
        CustomBlendPart { Copier: { } copier } => NamesIn(copier),
        CustomBlendPart or NestedPart or ScalarPart or QuantityPart or TuplePart or MatrixPart or InterpolatablePart or SteppedPart => [],
        _ => throw leaf.Unexpected(),
    });
}
