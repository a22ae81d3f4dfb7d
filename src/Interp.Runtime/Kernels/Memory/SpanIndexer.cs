using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
#if NETSTANDARD2_1
using System.Runtime.InteropServices;
#endif

namespace Interp.Kernels.Memory;

/// <summary>
/// Stands in for the indexer of <see cref="ReadOnlySpan{T}"/>. Some builds of Mono, Debian's among them, declare that
/// indexer differently from netstandard2.1, and throw <see cref="MissingMethodException"/> at code that calls it.
/// The same goes for <c>foreach</c> and <c>fixed</c> on such a span.
/// </summary>
internal static class SpanIndexer
{
    /// <summary>The element at an index, which is checked.</summary>
    [MethodImpl(Jit.Inline)]
    public static ref readonly T At<T>(this ReadOnlySpan<T> span, int index) =>
#if NETSTANDARD2_1
        ref MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(span), span.Length)[index];
#else
        ref span[index];
#endif
}
