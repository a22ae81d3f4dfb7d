using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>Reads a call or a construction by slot, which is a parameter's ordinal or <see cref="Value.ReceiverSlot"/>.</summary>
internal static class CallSlots
{
    public static IMethodSymbol? MethodOf(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        _ => null,
    };

    /// <summary>The expression in a slot; null if it is not written, as a default value and an implied <c>this</c> are not.</summary>
    public static IOperation? WrittenIn(IOperation operation, int slot)
    {
        if (slot == Value.ReceiverSlot)
        {
            return operation is IInvocationOperation { Instance: not (IInstanceReferenceOperation and { IsImplicit: true }) } call
                ? call.Instance
                : null;
        }

        return operation.ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Ordinal == slot && argument.ArgumentKind == ArgumentKind.Explicit)?.Value;
    }
}
