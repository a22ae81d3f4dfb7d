using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>
/// The one pre-filter: a single walk over a member's operations, which spares most members a flow graph. It may only rule out
/// what no rule could report, and every rule test runs with it off too.
/// </summary>
/// <remarks>It meets every operation in a project. As a visitor it needs no casts to interfaces, which would cost more than the walk.</remarks>
internal sealed class Prefilter : OperationWalker
{
    /// <summary>The walk recurses, so it stops here and rules nothing out. Each level of syntax may have a conversion around it.</summary>
    private const int MaxDepth = 2 * Budgets.MemberDepth;

    private readonly SymbolClues symbols;
    private readonly CancellationToken cancellation;
    private List<IMethodSymbol>? nestedFunctions;
    private Clues clues;
    private int depth;

    private Prefilter(SymbolClues symbols, CancellationToken cancellation)
    {
        this.symbols = symbols;
        this.cancellation = cancellation;
    }

    public static Clues CluesIn(IOperation body, ISymbol member, SymbolClues symbols, CancellationToken cancellation)
    {
        Prefilter walk = new(symbols, cancellation);
        walk.Visit(body);
        walk.AddSignatures(member);
        return walk.clues;
    }

    public override void Visit(IOperation? operation)
    {
        if (depth == MaxDepth)
        {
            clues = Clues.All;
            return;
        }

        depth++;
        operation?.Accept(this);
        depth--;
    }

    // The commonest operations have no children, or one, and so need no enumerator.
    public override void VisitLiteral(ILiteralOperation operation)
    {
    }

    public override void VisitLocalReference(ILocalReferenceOperation operation)
    {
    }

    public override void VisitParameterReference(IParameterReferenceOperation operation)
    {
    }

    public override void VisitInstanceReference(IInstanceReferenceOperation operation)
    {
    }

    public override void VisitArgument(IArgumentOperation operation) => Visit(operation.Value);

    public override void VisitExpressionStatement(IExpressionStatementOperation operation) => Visit(operation.Operation);

    public override void VisitBinaryOperator(IBinaryOperation operation)
    {
        BinaryOperatorKind kind = operation.OperatorKind;
        if (kind == BinaryOperatorKind.Divide && StuckWeights.IsTruncatingDivision(operation))
        {
            Add(Clues.TruncatedNumber);
        }
        else if (IsArithmetic(kind))
        {
            Add(OfArithmetic(kind, operation.Type, operation.OperatorMethod, operation.RightOperand));
        }

        Visit(operation.LeftOperand);
        Visit(operation.RightOperand);
    }

    public override void VisitCompoundAssignment(ICompoundAssignmentOperation operation)
    {
        if (IsArithmetic(operation.OperatorKind))
        {
            Add(OfArithmetic(operation.OperatorKind, operation.Type, operation.OperatorMethod, operation.Value));
        }

        DefaultVisit(operation);
    }

    public override void VisitConversion(IConversionOperation operation)
    {
        AddUse(operation.OperatorMethod);
        Visit(operation.Operand);
    }

    public override void VisitInvocation(IInvocationOperation operation)
    {
        AddUse(operation.TargetMethod);
        DefaultVisit(operation);
    }

    public override void VisitObjectCreation(IObjectCreationOperation operation)
    {
        AddUse(operation.Constructor);
        DefaultVisit(operation);
    }

    public override void VisitFieldReference(IFieldReferenceOperation operation)
    {
        AddUse(operation.Field);
        Visit(operation.Instance);
    }

    public override void VisitPropertyReference(IPropertyReferenceOperation operation)
    {
        AddUse(operation.Property);
        DefaultVisit(operation);
    }

    public override void VisitReturn(IReturnOperation operation)
    {
        if (operation.Kind == OperationKind.YieldReturn)
        {
            Add(Clues.Yield | Clues.TupleResult);
        }

        DefaultVisit(operation);
    }

    public override void VisitAnonymousFunction(IAnonymousFunctionOperation operation)
    {
        (nestedFunctions ??= []).Add(operation.Symbol);
        DefaultVisit(operation);
    }

    public override void VisitLocalFunction(ILocalFunctionOperation operation)
    {
        (nestedFunctions ??= []).Add(operation.Symbol);
        DefaultVisit(operation);
    }

    private static bool IsArithmetic(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    private static Clues OfArithmetic(BinaryOperatorKind kind, ITypeSymbol? type, IMethodSymbol? userDefined, IOperation right)
    {
        if (userDefined is null && !NumberTypes.IsReal(type))
        {
            return Clues.None;
        }

        return kind switch
        {
            BinaryOperatorKind.Divide when !right.ConstantValue.HasValue => Clues.Product | Clues.Division,
            BinaryOperatorKind.Divide or BinaryOperatorKind.Multiply => Clues.Product,
            _ when userDefined is not null && QuaternionTypes.Contains(type) => Clues.Sum | Clues.QuaternionParts,
            _ => Clues.Sum,
        };
    }

    private void Add(Clues found)
    {
        bool normalizesAgain = clues.HasAll(Clues.Normalize) && found.HasAll(Clues.Normalize);
        clues |= normalizesAgain ? found | Clues.SecondNormalize : found;
    }

    private void AddUse(ISymbol? member)
    {
        if (member is not null)
        {
            Add(symbols.OfUse(member, cancellation));
        }
    }

    /// <summary>A signature gives only clues that rules want beside a sum or a lerp.</summary>
    private void AddSignatures(ISymbol member)
    {
        if (!clues.MayMix() && !clues.MayLerp())
        {
            return;
        }

        Clues inCode = clues;
        if (member is IMethodSymbol method)
        {
            clues |= symbols.OfFunction(method, inCode);
        }

        foreach (IMethodSymbol nested in nestedFunctions ?? [])
        {
            clues |= symbols.OfFunction(nested, inCode);
        }
    }
}
