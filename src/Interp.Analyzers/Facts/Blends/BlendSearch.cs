using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts;

/// <summary>Finds the blends of a member.</summary>
internal static class BlendSearch
{
    /// <summary>A member with more sums of tuples is not hand-written interpolation; the rest are not probed.</summary>
    private const int MaxSums = 64;

    /// <summary>Quaternions with such names are not rotations: neither their sign nor their length is free.</summary>
    private static readonly string[] OtherQuantities = ["dual", "tangent", "deriv", "veloc", "accel", "gradient"];

    public static IReadOnlyList<Blend> In(MethodFacts facts) => facts.Get(Find);

    private static List<Blend> Find(MethodFacts facts)
    {
        if (!MayBlend(facts.Operation))
        {
            return [];
        }

        Outflow outflow = Outflow.Of(facts);
        List<Value> tuples = [.. outflow.Values.Where(value => value.Shape is not null)];
        List<Value> sums = [.. tuples.Where(value => IsSum(value, outflow)).Take(MaxSums)];
        HashSet<Value> partial = [.. sums.Where(IsAdditive).SelectMany(sum => sum.Operands).Select(Unscaled)];
        HashSet<Value> rescaled = [.. tuples.Where(IsRescaling).SelectMany(value => value.Operands).SelectMany(Branches)];
        return
        [
            .. sums.Where(sum => !partial.Contains(sum))
                .Select(sum => Blend.Of(facts, sum, rescaled.Contains(sum)))
                .OfType<Blend>()
                .Where(blend => !Names.Has(blend.From.Symbol, OtherQuantities) && !Names.Has(blend.To.Symbol, OtherQuantities)),
        ];
    }

    /// <summary>Whether the member adds or lerps tuples or their components. If not, it needs no flow graph.</summary>
    private static bool MayBlend(IOperation body)
    {
        bool combinesScalars = false;
        bool readsComponent = false;
        foreach (IOperation operation in body.Descendants())
        {
            ITypeSymbol? combined = operation switch
            {
                IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }
                    or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } =>
                        operation.Type,
                IInvocationOperation { TargetMethod: { Parameters.Length: > 0 } method } when MayCombine(method) =>
                    method.Parameters[0].Type,
                _ => null,
            };
            combinesScalars |= NumberTypes.IsReal(combined);
            readsComponent |= operation is IMemberReferenceOperation { Instance: { } owner }
                && NumberTypes.IsReal(operation.Type)
                && TupleShape.Of(owner.Type) is not null;
            if (TupleShape.Of(combined) is not null || (combinesScalars && readsComponent))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MayCombine(IMethodSymbol method) => MathNames.Named(method.Name) switch
    {
        MathFunction.Add or MathFunction.Subtract => true,
        MathFunction.Lerp =>
            TupleShape.Of(method.ReturnType) is not { IsQuaternion: true }
                || GeneratedKinds.Of(method.ContainingType, method.ReturnType) is not null,
        MathFunction.None =>
            !method.DeclaringSyntaxReferences.IsEmpty && (Names.Has(method, BlendOutline.BlendWords) || Names.Has(method, "plus", "sum")),
        _ => false,
    };

    private static bool IsAdditive(Value value) => value.Kind is ValueKind.Add or ValueKind.Subtract;

    private static bool IsSum(Value value, Outflow outflow) => value switch
    {
        { Kind: ValueKind.Tuple } => outflow.Regroup(value) is null,
        { Kind: ValueKind.Call, Function: MathFunction.None } => value.Operands.Length > 1 && !IsReportedAtItsDeclaration(value),
        { Kind: ValueKind.Call } => LibraryModel.IsRawLerp(value),
        _ => IsAdditive(value),
    };

    /// <summary>A method that makes a quaternion from a weight, not from four components, is where its blend is judged.</summary>
    private static bool IsReportedAtItsDeclaration(Value call) =>
        call.IsQuaternion && call.Operands.Count(operand => NumberTypes.IsScalar(operand.Type)) is > 0 and < Tuples.QuaternionDimension;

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
