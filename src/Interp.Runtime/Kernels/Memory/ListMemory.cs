#if NET
using System.Runtime.InteropServices;
#endif

namespace Interp.Kernels.Memory;

/// <summary>The elements of a list as a span, which .NET Standard cannot give.</summary>
internal static class ListMemory
{
    public static bool TryGet<T>(List<T> list, out Span<T> elements)
    {
#if NET
        elements = CollectionsMarshal.AsSpan(list);
        return true;
#else
        elements = default;
        return false;
#endif
    }
}
