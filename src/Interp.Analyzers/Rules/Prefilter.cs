using System.Collections.Immutable;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>
/// The one pre-filter: a single walk over a member's operations in the order of evaluation, which spares most members a
/// flow graph. It may only rule out what no rule could report, and every rule test runs with it off too.
/// </summary>
/// <remarks>It meets every operation in a project, so it is a visitor, which needs no casts to interfaces.</remarks>
internal sealed class Prefilter : OperationWalker
{
    /// <summary>The walk recurses, so it stops here and rules nothing out. Each level of syntax may have a conversion around it.</summary>
    private const int MaxDepth = 2 * Budgets.MemberDepth;

    private readonly ISymbol member;
    private readonly SymbolClues symbols;
    private readonly CancellationToken cancellation;
    private List<IMethodSymbol>? nestedFunctions;
    private ClueTrail trail;
    private int depth;

    private Prefilter(ISymbol member, SymbolClues symbols, CancellationToken cancellation)
    {
        this.member = member;
        this.symbols = symbols;
        this.cancellation = cancellation;
    }

    public static Clues CluesIn(IOperation body, ISymbol member, SymbolClues symbols, CancellationToken cancellation)
    {
        Prefilter walk = new(member, symbols, cancellation);
        walk.Visit(body);
        return walk.trail.Result | walk.CluesInSignatures();
    }

    public override void Visit(IOperation? operation)
    {
        if (depth == MaxDepth)
        {
            trail.Add(Clues.All);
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
        // The member's own parameters are read once, from its signature. Any other may be a primary constructor's.
        if (!ReferenceEquals(operation.Parameter.ContainingSymbol, member))
        {
            trail.Add(symbols.OfParameter(operation.Parameter));
        }
    }

    public override void VisitInstanceReference(IInstanceReferenceOperation operation)
    {
    }

    public override void VisitArgument(IArgumentOperation operation) => Visit(operation.Value);

    public override void VisitExpressionStatement(IExpressionStatementOperation operation) => Visit(operation.Operation);

    public override void VisitBinaryOperator(IBinaryOperation operation)
    {
        Visit(operation.LeftOperand);
        Visit(operation.RightOperand);
        BinaryOperatorKind kind = operation.OperatorKind;
        if (kind == BinaryOperatorKind.Divide && IntegerDivisions.IsTruncating(operation))
        {
            trail.Add(Clues.TruncatedNumber);
        }
        else if (IsArithmetic(kind))
        {
            trail.Add(OfArithmetic(kind, operation.Type, operation.OperatorMethod, operation.RightOperand));
        }
    }

    public override void VisitCompoundAssignment(ICompoundAssignmentOperation operation)
    {
        DefaultVisit(operation);
        if (IsArithmetic(operation.OperatorKind))
        {
            trail.Add(OfArithmetic(operation.OperatorKind, operation.Type, operation.OperatorMethod, operation.Value));
        }
    }

    public override void VisitConversion(IConversionOperation operation)
    {
        Visit(operation.Operand);
        AddUse(operation.OperatorMethod);
    }

    public override void VisitInvocation(IInvocationOperation operation)
    {
        DefaultVisit(operation);
        AddUse(operation.TargetMethod);
    }

    public override void VisitObjectCreation(IObjectCreationOperation operation)
    {
        DefaultVisit(operation);
        AddUse(operation.Constructor);
    }

    public override void VisitFieldReference(IFieldReferenceOperation operation)
    {
        Visit(operation.Instance);
        AddUse(operation.Field);
    }

    public override void VisitPropertyReference(IPropertyReferenceOperation operation)
    {
        DefaultVisit(operation);
        AddUse(operation.Property);
    }

    public override void VisitReturn(IReturnOperation operation)
    {
        if (operation.Kind == OperationKind.YieldReturn)
        {
            trail.Add(Clues.Yield | Clues.TupleResult);
        }

        DefaultVisit(operation);
    }

    public override void VisitBranch(IBranchOperation operation) => trail.IsOrderUnknown |= operation.BranchKind == BranchKind.GoTo;

    public override void VisitConditional(IConditionalOperation operation)
    {
        Visit(operation.Condition);
        Clues before = trail.OnPath;
        Visit(operation.WhenTrue);
        Clues afterTrue = trail.OnPath;
        trail.OnPath = before;
        Visit(operation.WhenFalse);
        trail.OnPath |= afterTrue;
    }

    public override void VisitSwitch(ISwitchOperation operation)
    {
        // The guard of one case may run before the body of any other.
        Visit(operation.Value);
        foreach (ISwitchCaseOperation section in operation.Cases)
        {
            VisitAll(section.Clauses);
        }

        Clues before = trail.OnPath;
        Clues after = before;
        foreach (ISwitchCaseOperation section in operation.Cases)
        {
            trail.OnPath = before;
            VisitAll(section.Body);
            after |= trail.OnPath;
        }

        trail.OnPath = after;
    }

    public override void VisitAnonymousFunction(IAnonymousFunctionOperation operation)
    {
        (nestedFunctions ??= []).Add(operation.Symbol);
        DefaultVisit(operation);
    }

    public override void VisitLocalFunction(ILocalFunctionOperation operation)
    {
        trail.IsOrderUnknown = true;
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

    private void VisitAll<T>(ImmutableArray<T> operations)
        where T : IOperation
    {
        foreach (T operation in operations)
        {
            Visit(operation);
        }
    }

    private void AddUse(ISymbol? used)
    {
        if (used is not null)
        {
            trail.Add(symbols.OfUse(used, cancellation));
        }
    }

    /// <summary>A signature gives only clues that rules want beside a sum or a lerp.</summary>
    private Clues CluesInSignatures()
    {
        Clues inCode = trail.Result;
        if (!inCode.MayMix() && !inCode.MayLerp())
        {
            return Clues.None;
        }

        Clues clues = member is IMethodSymbol method ? symbols.OfFunction(method, inCode) : Clues.None;
        foreach (IMethodSymbol nested in nestedFunctions ?? Enumerable.Empty<IMethodSymbol>())
        {
            clues |= symbols.OfFunction(nested, inCode);
        }

        return clues;
    }
}
