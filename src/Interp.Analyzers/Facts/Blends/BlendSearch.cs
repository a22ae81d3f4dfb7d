using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Finds the blends of a member.</summary>
internal static class BlendSearch
{
    /// <summary>A member with more sums of tuples is not hand-written interpolation; the rest are not probed.</summary>
    private const int MaxSums = 64;

    /// <summary>Quaternions with such names are not rotations: neither their sign nor their length is free.</summary>
    private static readonly string[] OtherQuantities = ["dual", "tangent*", "deriv*", "veloc*", "accel*", "gradient"];

    public static IEnumerable<Blend> In(MethodFlow flow) => In(flow, _ => true);

    /// <summary>The blends that are wanted. Only the sums that pass that test are probed.</summary>
    public static IEnumerable<Blend> In(MethodFlow flow, Func<Blend, bool> isWanted) =>
        flow.Get(Find).Where(blend => isWanted(blend) && blend.Interpolates && !IsMadeInsideHelper(blend));

    public static bool IsOtherQuantity(Value quaternion) => Words.Has(quaternion.Symbol, OtherQuantities);

    private static List<Blend> Find(MethodFlow flow)
    {
        EscapingValues escaping = EscapingValues.Of(flow);
        List<Value> tuples = [.. escaping.Values.Where(value => value.Shape is not null)];
        List<Value> sums = [.. tuples.Where(value => IsSum(value, escaping)).Take(MaxSums)];
        HashSet<Value> subtotals = [.. sums.Where(IsAdditive).SelectMany(sum => sum.Operands).Select(Unscaled)];
        HashSet<Value> rescaled = [.. tuples.Where(IsRescaling).SelectMany(value => value.Operands).SelectMany(Branches)];
        return
        [
            .. sums.Where(sum => !subtotals.Contains(sum))
                .Select(sum => Blend.Of(flow, sum, rescaled.Contains(sum)))
                .OfType<Blend>()
                .Where(blend => !IsOtherQuantity(blend.From) && !IsOtherQuantity(blend.To)),
        ];
    }

    private static bool IsAdditive(Value value) => value.Kind is ValueKind.Add or ValueKind.Subtract;

    private static bool IsSum(Value value, EscapingValues escaping) => value switch
    {
        { Kind: ValueKind.Tuple } => escaping.Regroup(value) is null,
        { Kind: ValueKind.Call, Function: MathFunction.None } => value.Operands.Length > 1 && !IsReportedAtItsDeclaration(value),
        { Kind: ValueKind.Call } => CallResults.IsRawLerp(value),
        _ => IsAdditive(value),
    };

    /// <summary><c>Mix(a, b, t)</c> is reported inside <c>Mix</c>, but <c>Make(x, y, z, w)</c> only builds a tuple.</summary>
    private static bool IsReportedAtItsDeclaration(Value call) =>
        call.IsQuaternion && call.Operands.Count(operand => NumberTypes.IsScalar(operand.Type)) is > 0 and < QuaternionTypes.Dimension;

    /// <summary>A helper such as <c>Half(a, b)</c> weighs the ends itself, and is judged there. <c>Plus(a, b)</c> only adds them.</summary>
    private static bool IsMadeInsideHelper(Blend blend)
    {
        if (blend.Sum is not { Kind: ValueKind.Call, Function: MathFunction.None, IsQuaternion: true } call)
        {
            return false;
        }

        bool isGivenBothEnds = call.Operands.Contains(blend.From) && call.Operands.Contains(blend.To);
        return isGivenBothEnds && blend.WeightsAt(blend.ProbesAt(Blend.OrdinaryDot).First()) is { BothAreOne: false };
    }

    private static bool IsRescaling(Value value) =>
        value.Function == MathFunction.Normalize
            || value.Kind == ValueKind.Divide
            || (value.Kind == ValueKind.Multiply && value.Operands.Any(operand => operand.Shape is null));

    private static IEnumerable<Value> Branches(Value value) => value.Kind == ValueKind.Choice ? value.Operands.Skip(1) : [value];

    private static Value Unscaled(Value term)
    {
        while (term.Kind is ValueKind.Negate or ValueKind.Multiply or ValueKind.Divide
            && term.Operands.Where(operand => operand.Shape is not null).ToArray() is { Length: 1 } only)
        {
            term = only[0];
        }

        return term;
    }
}
