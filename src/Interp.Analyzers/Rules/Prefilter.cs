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
        List<IMethodSymbol>? nested = null;
        Stack<IOperation> pending = new();
        pending.Push(body);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            OperationKind kind = operation.Kind;
            if (kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction)
            {
                (nested ??= []).Add((operation as IAnonymousFunctionOperation)?.Symbol ?? ((ILocalFunctionOperation)operation).Symbol);
            }

            Clues found = CluesOf(operation, kind, cancellation);
            clues |= (clues & found).HasAll(Clues.Normalize) ? found | Clues.SecondNormalize : found;
            foreach (IOperation child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }

        if (!clues.MayMix() && !clues.MayLerp())
        {
            return clues;
        }

        IEnumerable<IMethodSymbol> functions = new[] { member }.OfType<IMethodSymbol>().Concat(nested ?? []);
        return functions.Aggregate(clues, (all, function) => all | symbols.OfFunction(function, clues));
    }

    private static Clues OfArithmetic(BinaryOperatorKind kind, ITypeSymbol? type, IMethodSymbol? userDefined, IOperation right)
    {
        bool isSum = kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;
        bool isProduct = kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;
        if (!(isSum || isProduct) || (userDefined is null && !NumberTypes.IsReal(type)))
        {
            return Clues.None;
        }

        if (isProduct)
        {
            return kind == BinaryOperatorKind.Divide && !right.ConstantValue.HasValue ? Clues.Product | Clues.Division : Clues.Product;
        }

        return userDefined is not null && QuaternionTypes.Contains(type) ? Clues.Sum | Clues.QuaternionParts : Clues.Sum;
    }

    private Clues CluesOf(IOperation operation, OperationKind kind, CancellationToken cancellation)
    {
        switch (kind)
        {
            case OperationKind.Binary when StuckWeights.IsTruncatingDivision(operation):
                return Clues.TruncatedNumber;
            case OperationKind.Binary:
                var binary = (IBinaryOperation)operation;
                return OfArithmetic(binary.OperatorKind, binary.Type, binary.OperatorMethod, binary.RightOperand);
            case OperationKind.CompoundAssignment:
                var update = (ICompoundAssignmentOperation)operation;
                return OfArithmetic(update.OperatorKind, update.Type, update.OperatorMethod, update.Value);
            case OperationKind.Conversion:
                return symbols.OfUse(((IConversionOperation)operation).OperatorMethod, cancellation);
            case OperationKind.Invocation or OperationKind.ObjectCreation:
                return symbols.OfUse(CallSlots.MethodOf(operation), cancellation);
            case OperationKind.FieldReference or OperationKind.PropertyReference when SymbolClues.CanMatter(operation.Type):
                return symbols.OfUse(((IMemberReferenceOperation)operation).Member, cancellation);
            case OperationKind.YieldReturn:
                return Clues.Yield | Clues.TupleResult;
            default:
                return Clues.None;
        }
    }
}
