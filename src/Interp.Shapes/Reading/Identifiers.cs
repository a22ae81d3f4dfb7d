using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Shapes;

/// <summary>Spells and invents the names in generated code.</summary>
internal static class Identifiers
{
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Capitalize(string name) =>
        name.TrimStart('_') is { Length: > 0 } trimmed ? char.ToUpperInvariant(trimmed[0]) + trimmed.Substring(1) : name;

    /// <summary><paramref name="name"/>, or the first of name2, name3 and so on that is free.</summary>
    public static string Unique(string name, Func<string, bool> isTaken)
    {
        string candidate = name;
        for (int number = 2; isTaken(candidate); number++)
        {
            candidate = name + number.ToString(CultureInfo.InvariantCulture);
        }

        return candidate;
    }

    /// <summary>Whether no member called <paramref name="name"/> may be added to <paramref name="host"/>, other than an overload.</summary>
    public static bool IsTaken(INamedTypeSymbol host, string name) => IsReserved(host, name) || !host.GetMembers(name).IsEmpty;

    /// <summary>Whether a member of this name would clash with the host's own, or hide a type parameter or a captured parameter.</summary>
    public static bool IsReserved(INamedTypeSymbol host, string name) =>
        host.Name == name
        || host.WithContainers().Any(type => type.TypeParameters.Any(parameter => parameter.Name == name))
        || StructStorage.Of(host)?.Members.Any(member => member.IsCaptured && member.Name == name) == true;
}
