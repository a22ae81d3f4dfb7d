using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Memory;

namespace Interp.CompilerServices;

/// <summary>Lets generated code finish its own copy of a value without running a constructor and its initializers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ReadonlyFields
{
    /// <summary>Writes a readonly field of a local variable or a new instance that nothing else has seen yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set<T>(in T field, T value) => Reinterpret.Overwrite(in field, value);
}
