using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>
/// Finds the cases in which the W of a quaternion is seen to reach ±1. Of any other W nothing is known, since a quaternion
/// that was normalised has a W in range.
/// </summary>
internal static class ScalarParts
{
    public static Origin? OriginOf(MethodFlow flow, Site call, Value argument)
    {
        if (argument is not { Kind: ValueKind.Component, Index: QuaternionTypes.W } || !argument[0].IsQuaternion)
        {
            return null;
        }

        if (call.Conditions.Append(argument).SelectMany(value => value.Parts()).Any(test => IsTestForOne(test, argument)))
        {
            return new(argument, "the W of a quaternion, which is tested for 1 but not kept in range");
        }

        return IsGivenProduct(flow, call.Function, argument[0]) ? new(argument, "the W of a quaternion product that a caller passes") : null;
    }

    /// <summary>Whether a test is <c>q.W == 1</c> or <c>q.W > 1</c>, which shows that W can reach 1 here.</summary>
    private static bool IsTestForOne(Value test, Value w) =>
        test.Kind is ValueKind.Equal or ValueKind.Less or ValueKind.LessOrEqual
        && test.Operands.Any(side => side.Is(1))
        && test.Operands.Any(side => side is { Kind: ValueKind.Component, Index: QuaternionTypes.W } && w.Contains(side[0]));

    private static bool IsGivenProduct(MethodFlow flow, ISymbol function, Value quaternion)
    {
        if (quaternion is not { Kind: ValueKind.Input, Symbol: IParameterSymbol or null } || function is not IMethodSymbol method)
        {
            return false;
        }

        int slot = (quaternion.Symbol as IParameterSymbol)?.Ordinal ?? Value.ReceiverSlot;
        int operand = Array.IndexOf(flow.Compilation.CalleeOf(method).InputSlots, slot);
        return operand >= 0
            && Callers.Of(flow, function).Any(use => use.Call.Value[operand].IsQuaternionProduct && !IsTested(use.Call, operand));
    }

    private static bool IsTested(Site call, int operand) => call.Conditions.Any(condition => condition.Contains(call.Value[operand]));
}
