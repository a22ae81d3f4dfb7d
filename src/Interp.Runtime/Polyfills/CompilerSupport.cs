#if !NET
namespace System.Runtime.CompilerServices;

/// <summary>Lets records compile on netstandard.</summary>
internal static class IsExternalInit;

/// <summary>Tells the compiler that stack buffers need no clearing.</summary>
[AttributeUsage(AttributeTargets.Module)]
internal sealed class SkipLocalsInitAttribute : Attribute;
#endif
