using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Kernels.Memory;

/// <summary>Wraps <c>RuntimeHelpers.IsReferenceOrContainsReferences</c>, which .NET Standard 2.0 lacks.</summary>
internal static class ManagedTypes
{
    /// <summary>False only for a type that a plain assignment is sure to copy in full. The JIT takes it as a constant.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool MayContainReferences<T>() =>
#if NETSTANDARD2_0
        true;
#else
        RuntimeHelpers.IsReferenceOrContainsReferences<T>();
#endif
}
