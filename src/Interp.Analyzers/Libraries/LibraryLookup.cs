using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Libraries;

/// <summary>Finds the row of <see cref="KnownLibraries"/> that a symbol belongs to, and the symbol's role in it.</summary>
internal static class LibraryLookup
{
    private static readonly Library Unknown = new("");

    private static readonly Dictionary<string, Library> ByNamespace = KnownLibraries.All.ToDictionary(library => library.Namespace);

    private static readonly ILookup<string, Entry> EntriesByName = (
        from library in KnownLibraries.All
        from members in library.Roles
        from member in members.Members.Split(' ')
        let parts = member.Split('.')
        select (Name: parts.Last(), Entry: new Entry(library, parts.Length > 1 ? parts[0] : null, members.Role)))
        .ToLookup(named => named.Name, named => named.Entry);

    /// <summary>The library that declares a symbol; one with every default if it is in none of the table.</summary>
    public static Library LibraryOf(ISymbol? symbol)
    {
        string outermost = "";
        string second = "";
        for (INamespaceSymbol? space = symbol?.ContainingNamespace; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            (outermost, second) = (space.Name, outermost);
        }

        if (ByNamespace.TryGetValue(outermost, out Library library) || ByNamespace.TryGetValue($"{outermost}.{second}", out library))
        {
            return library;
        }

        return Unknown;
    }

    /// <summary>Whether a member is an engine's angle or Euler angles, either worked out from a rotation or stored.</summary>
    public static bool HoldsAngles(ISymbol? member) => Has(member, MemberRole.WrappedAngles) || Has(member, MemberRole.StoredAngles);

    public static bool Has(ISymbol? member, MemberRole role)
    {
        if (member is null || !EntriesByName.Contains(member.Name))
        {
            return false;
        }

        foreach (Entry entry in EntriesByName[member.Name])
        {
            if (entry.Role == role && entry.IsDeclaredBy(member.ContainingType ?? member))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether an engine calls a method in this role, going by the method's name and the base types of its class.</summary>
    public static bool IsCallback(IMethodSymbol method, MemberRole role) =>
        EntriesByName[method.Name].Any(entry => entry.Role == role && SelfAndBaseTypes(method.ContainingType).Any(entry.IsDeclaredBy));

    /// <summary>The engine whose script class a type derives from; null if there is none.</summary>
    public static Library? EngineOfScript(INamedTypeSymbol type) =>
        SelfAndBaseTypes(type).Select(LibraryOf).FirstOrDefault(library => library.FrameTimeCode is not null);

    /// <summary>Whether any library has a member of this name in this role.</summary>
    public static bool IsNameOf(string name, MemberRole role) => EntriesByName[name].Any(entry => entry.Role == role);

    public static IEnumerable<string> NamesOf(MemberRole role) =>
        EntriesByName.Select(named => named.Key).Where(name => IsNameOf(name, role));

    /// <summary>A whole turn in the unit of a member's angles; null if that is not known.</summary>
    public static double? TurnOf(ISymbol member)
    {
        Library library = LibraryOf(member);
        foreach ((double turn, string members) in library.OtherUnits)
        {
            if (members.Split(' ').Contains(member.Name))
            {
                return turn;
            }
        }

        return library.Turn;
    }

    /// <summary>Whether a lerp or a slerp clamps its weight to [0, 1].</summary>
    public static bool ClampsWeight(ISymbol? lerp) => LibraryOf(lerp).ClampsWeights && !Words.Has(lerp, "unclamped");

    private static IEnumerable<ISymbol> SelfAndBaseTypes(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    private sealed record Entry(Library Library, string? TypeName, MemberRole Role)
    {
        public bool IsDeclaredBy(ISymbol type) => (TypeName is null || TypeName == type.Name) && ReferenceEquals(LibraryOf(type), Library);
    }
}
