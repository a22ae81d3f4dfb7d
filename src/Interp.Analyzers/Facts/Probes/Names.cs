using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts;

/// <summary>Looks for words in names, in any case.</summary>
internal static class Names
{
    public static bool Has(string name, params string[] words) =>
        Array.Exists(words, word => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    public static bool Has(ISymbol? symbol, params string[] words) => symbol is not null && Has(symbol.Name, words);

    /// <summary>Whether a member is UnityEngine's, whose angles are in degrees and whose sign of zero is 1.</summary>
    public static bool IsUnity(ISymbol? symbol) => symbol?.ContainingNamespace?.Name == "UnityEngine";
}
