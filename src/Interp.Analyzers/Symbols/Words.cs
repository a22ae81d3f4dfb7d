using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Looks for whole words in names, in any case: <c>dualPart</c> has the word "dual", and <c>individual</c> does not.</summary>
internal static class Words
{
    /// <summary>
    /// Whether the name has one of the words, which are in lower case. An entry may span several words, as "noflip" does in
    /// <c>SlerpNoFlip</c>. One that ends in <c>*</c> is a prefix, so "deriv*" matches <c>Derivative</c>.
    /// </summary>
    public static bool Has(string name, params string[] words)
    {
        for (int start = 0; start < name.Length; start++)
        {
            char initial = name[start] is >= 'A' and <= 'Z' ? (char)(name[start] - 'A' + 'a') : name[start];
            foreach (string word in words)
            {
                if (initial == word[0] && IsBoundary(name, start) && MatchesAt(name, start, word))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public static bool Has(ISymbol? symbol, params string[] words) => symbol is not null && Has(symbol.Name, words);

    private static bool MatchesAt(string name, int start, string word)
    {
        bool isStem = word[word.Length - 1] == '*';
        int length = isStem ? word.Length - 1 : word.Length;
        return string.Compare(name, start, word, 0, length, StringComparison.OrdinalIgnoreCase) == 0
            && (isStem || IsBoundary(name, start + length));
    }

    /// <summary>A word ends at anything but a letter, before a capital in <c>camelCase</c>, and after the acronym in <c>IKWeight</c>.</summary>
    private static bool IsBoundary(string name, int index)
    {
        if (index == 0 || index == name.Length || !char.IsLetter(name[index - 1]) || !char.IsLetter(name[index]))
        {
            return true;
        }

        bool isFollowedByLowerCase = index + 1 < name.Length && char.IsLower(name[index + 1]);
        return char.IsUpper(name[index]) && (char.IsLower(name[index - 1]) || isFollowedByLowerCase);
    }
}
