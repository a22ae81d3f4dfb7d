using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Interp.CompilerServices;

/// <summary>Lets generated code finish its own local copy of a struct without running a constructor and its initializers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ReadonlyFields
{
    /// <summary>Writes a readonly field of a local variable that nothing else has seen yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Set<T>(in T field, T value)
    {
#if NET
        Unsafe.AsRef(in field) = value;
#else
#pragma warning disable CS8500 // The field is on the stack, so it may hold references.
        fixed (T* location = &field)
        {
            *location = value;
        }
#pragma warning restore CS8500
#endif
    }
}
