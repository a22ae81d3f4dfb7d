using System.Globalization;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>Turns the operations of one function into values, and keeps its variables up to date.</summary>
/// <param name="values">The table of the member under analysis, which its helpers share.</param>
/// <param name="compilation">Describes the methods that are called.</param>
/// <param name="function">The function evaluated.</param>
/// <param name="log">Where sites and exits go; null inside a helper.</param>
internal sealed partial class Evaluator(ValueTable values, CompilationCache compilation, ISymbol function, FlowLog? log)
{
    public FlowState State { get; set; } = FlowState.Empty;

    public Value Evaluate(IOperation operation)
    {
        Value value = AsNumber(operation.ConstantValue.Value) is { } number ? values.Constant(number, operation.Type) : Compute(operation);
        log?.Record(new Site(operation, value, State.Conditions, function));
        return value;
    }

    public void Return(IOperation operation, Value value)
    {
        State = State.Set(Variable.Result, value);
        log?.Record(new Exit(ExitKind.Return, value, operation.Type, null, operation.Syntax, State.Conditions, function));
    }

    private static double? AsNumber(object? constant) => constant switch
    {
        null or string or char => null,
        bool holds => holds ? 1 : 0,
        _ => Convert.ToDouble(constant, CultureInfo.InvariantCulture),
    };

    private Value Compute(IOperation operation) => operation switch
    {
        _ when Variable.Of(operation) is { } variable => Read(State, variable),
        IFieldReferenceOperation or IPropertyReferenceOperation or IArrayElementReferenceOperation => Read(PlaceOf(operation)),
        IExpressionStatementOperation statement => Evaluate(statement.Operation),
        IFlowCaptureOperation capture => BindReference(new(capture.Id, capture.Value.Type), capture.Value),
        ISimpleAssignmentOperation { IsRef: true } alias when Variable.Of(alias.Target) is { } reference =>
            BindReference(reference, alias.Value),
        ISimpleAssignmentOperation assignment => Assign(PlaceOf(assignment.Target), Evaluate(assignment.Value)),
        IDeconstructionAssignmentOperation assignment => Deconstruct(assignment.Target, Evaluate(assignment.Value)),
        ICompoundAssignmentOperation assignment => Compound(assignment),
        IIncrementOrDecrementOperation step => Increment(step),
        IBinaryOperation binary => Binary(binary.OperatorKind, binary, Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand)),
        IUnaryOperation unary => Unary(unary, Evaluate(unary.Operand)),
        IConversionOperation conversion => Converted(conversion, Evaluate(conversion.Operand)),
        IInvocationOperation call => Invoke(call.TargetMethod, call.Instance, call.Arguments),
        IObjectCreationOperation creation => Create(creation),
        IDefaultValueOperation => values.Default(operation.Type),
        ITupleOperation tuple => TupleLiteral(tuple),
        IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),
        IReturnOperation { ReturnedValue: { } yielded } => Yield(yielded),
        IFlowAnonymousFunctionOperation lambda => UseNestedFunction(lambda.Symbol, lambda),
        IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction } reference => UseNestedFunction(reference.Method, null),
        IAddressOfOperation address => Update(address.Reference, old => values.Unknown(old.Type)),
        IInvalidOperation => Invalid(operation),
        _ => values.Unknown(operation.Type, EvaluateAll(operation.ChildOperations)),
    };

    private Value[] EvaluateAll(IEnumerable<IOperation> operations) => [.. operations.Select(Evaluate)];

    private Value Compound(ICompoundAssignmentOperation assignment) =>
        Update(assignment.Target, old => Binary(assignment.OperatorKind, assignment, old, Evaluate(assignment.Value)));

    private Value Binary(BinaryOperatorKind kind, IOperation operation, Value left, Value right) => kind switch
    {
        BinaryOperatorKind.Multiply when operation is IBinaryOperation { OperatorMethod: { } product }
            && IsDotProduct(operation, left, right) =>
            values.Call(product, MathFunction.Dot, Value.ReturnSlot, operation.Type, [left, right], isRepeatable: true),
        BinaryOperatorKind.Add => values.Arithmetic(ValueKind.Add, operation.Type, left, right),
        BinaryOperatorKind.Subtract => values.Arithmetic(ValueKind.Subtract, operation.Type, left, right),
        BinaryOperatorKind.Multiply => values.Arithmetic(ValueKind.Multiply, operation.Type, left, right),
        BinaryOperatorKind.Divide => values.Arithmetic(ValueKind.Divide, operation.Type, left, right),
        _ when NumberTypes.IsBoolean(operation.Type) && Condition(kind, left, right) is { } condition => condition,
        _ => values.Unknown(operation.Type, [left, right]),
    };

    /// <summary>Some libraries write the dot product of two vectors as <c>a * b</c>.</summary>
    private static bool IsDotProduct(IOperation product, Value left, Value right) =>
        left.Shape is not null && right.Shape is not null && NumberTypes.IsReal(product.Type);

    private Value Unary(IUnaryOperation unary, Value operand) => unary.OperatorKind switch
    {
        UnaryOperatorKind.Plus => operand,
        UnaryOperatorKind.Minus => values.Negate(operand),
        UnaryOperatorKind.Not when NumberTypes.IsBoolean(unary.Type) => values.Not(operand),
        _ => values.Unknown(unary.Type, [operand]),
    };

    private Value Converted(IConversionOperation conversion, Value operand) => conversion switch
    {
        { Conversion.Exists: false } => values.Invalid(conversion.Type, operand),
        { Operand: IDefaultValueOperation } when operand.Kind == ValueKind.Unknown => values.Default(conversion.Type),
        _ when KeepsValue(conversion) => operand,
        { OperatorMethod: { } method } =>
            values.Call(method, MathFunction.None, Value.ReturnSlot, conversion.Type, [operand], isRepeatable: true),
        _ => values.Unknown(conversion.Type, [operand]),
    };

    private bool KeepsValue(IConversionOperation conversion)
    {
        ITypeSymbol? source = conversion.Operand.Type;
        bool isLossless = conversion.Conversion is { IsIdentity: true } or { IsReference: true } or { IsNumeric: true, IsImplicit: true };
        bool onlyRounds = NumberTypes.IsScalar(source) && NumberTypes.IsReal(conversion.Type);
        if (source is null || isLossless || onlyRounds)
        {
            return true;
        }

        bool keepsDimension = TupleTypes.ShapeOf(source) is { } shape && shape.Dimension == TupleTypes.ShapeOf(conversion.Type)?.Dimension;
        return keepsDimension && !compilation.Sources.Rescales(conversion.OperatorMethod);
    }

    private Value Yield(IOperation yielded)
    {
        Value value = Evaluate(yielded);
        log?.Record(new Exit(ExitKind.Return, value, yielded.Type, null, yielded.Syntax, State.Conditions, function));
        return value;
    }

    /// <summary>A call that does not bind may have changed any variable that it was given by reference.</summary>
    private Value Invalid(IOperation operation)
    {
        Value EvaluateChild(IOperation child) => child.Syntax.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 }
            ? Update(child, old => values.Invalid(old.Type))
            : Evaluate(child);
        return values.Invalid(operation.Type, [.. operation.ChildOperations.Select(EvaluateChild)]);
    }
}
