namespace Interp;

/// <summary>
/// Marks a value as having unit length. On a parameter, INTERP003 checks what callers pass; on a field, a property or
/// a return value, the analyzers take it on trust.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.ReturnValue)]
public sealed class NormalizedAttribute : Attribute;
