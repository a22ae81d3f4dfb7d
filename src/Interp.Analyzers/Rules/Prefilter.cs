using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>
/// The one pre-filter: a single walk over a member's operations, which spares most members a flow graph. It may only rule out
/// what no rule could report, and every rule test runs with it off too.
/// </summary>
internal sealed class Prefilter(CompilationCache compilation)
{
    private readonly SymbolClues symbols = new(compilation);

    public Clues CluesIn(IOperation body, ISymbol member, CancellationToken cancellation)
    {
        Clues clues = Clues.None;
        Stack<IOperation> pending = new();
        pending.Push(body);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            Clues found = CluesOf(operation, cancellation);
            clues |= (clues & found).HasAll(Clues.Normalize) ? found | Clues.SecondNormalize : found;
            foreach (IOperation child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }

        bool mayBlend = clues.MayMix() || clues.MayLerp();
        return mayBlend && member is IMethodSymbol method ? clues | SymbolClues.OfFunction(method) : clues;
    }

    private static Clues OfArithmetic(BinaryOperatorKind kind, ITypeSymbol? type, IMethodSymbol? userDefined)
    {
        if (userDefined is null && !NumberTypes.IsReal(type))
        {
            return Clues.None;
        }

        return kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract when QuaternionTypes.Contains(type) => Clues.Sum | Clues.QuaternionParts,
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract => Clues.Sum,
            BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide => Clues.Product,
            _ => Clues.None,
        };
    }

    private Clues CluesOf(IOperation operation, CancellationToken cancellation)
    {
        switch (operation.Kind)
        {
            case OperationKind.Binary when StuckWeights.IsTruncatingDivision(operation):
                return Clues.TruncatedNumber;
            case OperationKind.Binary:
                var binary = (IBinaryOperation)operation;
                return OfArithmetic(binary.OperatorKind, binary.Type, binary.OperatorMethod) | SymbolClues.OfOperator(binary.OperatorMethod);
            case OperationKind.CompoundAssignment:
                var update = (ICompoundAssignmentOperation)operation;
                return OfArithmetic(update.OperatorKind, update.Type, update.OperatorMethod) | SymbolClues.OfOperator(update.OperatorMethod);
            case OperationKind.Conversion:
                return symbols.OfUse(((IConversionOperation)operation).OperatorMethod, cancellation);
            case OperationKind.Invocation or OperationKind.ObjectCreation:
                return symbols.OfUse(CallSlots.MethodOf(operation), cancellation);
            case OperationKind.FieldReference or OperationKind.PropertyReference  :
                return symbols.OfUse(((IMemberReferenceOperation)operation).Member, cancellation);
            case OperationKind.AnonymousFunction:
                return SymbolClues.OfFunction(((IAnonymousFunctionOperation)operation).Symbol);
            case OperationKind.LocalFunction:
                return SymbolClues.OfFunction(((ILocalFunctionOperation)operation).Symbol);
            case OperationKind.YieldReturn:
                return Clues.Frame | Clues.TupleResult;
            default:
                return Clues.None;
        }
    }
}
