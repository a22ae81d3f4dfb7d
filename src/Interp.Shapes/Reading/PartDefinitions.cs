using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>The structs to generate for one target, each once.</summary>
internal sealed class PartDefinitions(HostScope scope)
{
    private readonly List<PartDefinition> all = [];
    private readonly Dictionary<Part, NamedPart> byBody = [];

    /// <summary>The part as one that has a struct of its own.</summary>
    public DelegatedPart Delegate(ITypeSymbol type, Part part)
    {
        if (part is DelegatedPart delegated)
        {
            return delegated;
        }

        if (!byBody.TryGetValue(part, out NamedPart? named))
        {
            string name = Identifiers.Unique(
                Identifiers.Capitalize(type.Name.Length > 0 ? type.Name : "Element") + "Part",
                candidate => Identifiers.IsReserved(scope.Host, candidate) || all.Exists(other => other.Name == candidate));
            all.Add(new(name, part));
            byBody[part] = named = new(part.TypeName, name)
            {
                BodyHoldsReferences = part.HoldsReferences(),
                BodyNeedsWideTime = part.NeedsWideTime(Number.Single),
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

    private static IEnumerable<string> NamesIn(Part part) => part.Leaves().SelectMany(leaf => leaf switch
    {
        NamedPart named => [named.Name],
        ContainerPart container => NamesIn(container.Element),
        CustomBlendPart { Copier: { } copier } => NamesIn(copier),
        _ => [],
    });
}
