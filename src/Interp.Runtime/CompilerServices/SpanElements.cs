using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.CompilerServices;

/// <summary>Stands in for the indexer of <see cref="ReadOnlySpan{T}"/>, which some builds of Mono declare differently.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpanElements
{
    /// <summary>The element at an index, which is checked.</summary>
    [MethodImpl(Jit.Inline)]
    public static ref readonly T At<T>(this ReadOnlySpan<T> span, int index) => ref SpanIndexer.At(span, index);
}
