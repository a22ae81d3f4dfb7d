using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>
/// Compares symbols by reference, which is several times faster than <see cref="SymbolEqualityComparer"/>. It suits a cache of
/// definitions, since the compiler keeps one object for each, and a second object would only be worked out again.
/// </summary>
internal sealed class SymbolIdentity : IEqualityComparer<ISymbol>
{
    public static readonly SymbolIdentity Comparer = new();

    public bool Equals(ISymbol x, ISymbol y) => ReferenceEquals(x, y);

    public int GetHashCode(ISymbol symbol) => RuntimeHelpers.GetHashCode(symbol);
}
