using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises a weight that is the same in every frame: one made of constants and of settings.</summary>
internal static class ConstantWeights
{
    /// <summary>Whether a weight is constant, and is not seen to be 0 or less, or 1 or more, which would hold or snap.</summary>
    public static bool IsFraction(MethodFlow flow, Term weight)
    {
        if (weight.Factors.Length == 0)
        {
            return weight.Coefficient is > 0 and < 1;
        }

        return weight.Factors.All(factor => IsConstant(flow, factor));
    }

    private static bool IsConstant(MethodFlow flow, Value value) => value switch
    {
        { Kind: ValueKind.Constant } => true,
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Multiply or ValueKind.Divide }
            or { Function: MathFunction.Clamp or MathFunction.Clamp01 } => value.Operands.All(operand => IsConstant(flow, operand)),
        _ when LibraryLookup.Has(value.Symbol, MemberRole.FixedStepTime) => true,
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: { } member } => !FrameTimes.IsNamed(member) && Settings.Contains(flow, member),
        _ => false,
    };
}
