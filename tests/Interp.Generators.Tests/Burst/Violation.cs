namespace Interp.Generators.Tests.Burst;

/// <summary>The ways in which code can leave Burst's subset.</summary>
public enum Fault
{
    ManagedObject,
    ManagedArray,
    Boxing,
    VirtualCall,
    DelegateUse,
    UnsupportedPrimitive,
    StringUse,
    IndirectThrow,
    CatchClause,
    MutableStatic,
    Reflection,
    UnlistedMember,
}

/// <summary>A fault and the type, member or instruction that has it.</summary>
internal sealed record Finding(Fault Fault, string Subject);

/// <summary>A finding, and the shortest chain of calls from an entry point to the method that holds it.</summary>
internal sealed record Violation(Finding Finding, ClosedMethod[] Chain)
{
    public override string ToString() => $"{Finding.Fault}: {Finding.Subject}{string.Concat(Enumerable.Reverse(Chain).Select(method => $"\n    at {method}"))}";
}
