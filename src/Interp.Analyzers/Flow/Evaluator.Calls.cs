using System.Collections.Immutable;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

// Calls and object creation.
internal sealed partial class Evaluator
{
    private Value Invoke(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        if (LibraryLookup.Has(method, MemberRole.ComponentFactory) && Assemble(method, method.ReturnType, arguments) is { } tuple)
        {
            return tuple;
        }

        Callee callee = compilation.CalleeOf(method);
        Argument?[] given = EvaluateArguments(method, instance, arguments);
        Value[] operands = new Value[callee.InputSlots.Length];
        for (int index = 0; index < operands.Length; index++)
        {
            if (given[PositionOf(callee.InputSlots[index])] is not { } input)
            {
                return values.Invalid(callee.TypeOf(Value.ReturnSlot));
            }

            operands[index] = input.Value;
        }

        Value result = Result(method, callee.Function, callee.ResultSlot, callee.TypeOf(callee.ResultSlot), operands);
        Value ResultIn(int slot) =>
            slot == callee.ResultSlot ? result : Result(method, MathFunction.None, slot, callee.TypeOf(slot), operands);

        foreach (int slot in callee.WrittenSlots)
        {
            if (given[PositionOf(slot)] is { } output && !IsCopy(output.Place))
            {
                // A method that changes its receiver and returns the same type returns the receiver.
                bool isFluent = slot == Value.ReceiverSlot && callee.Function != MathFunction.None && result.Shape is not null;
                Assign(output.Place, isFluent ? result : ResultIn(slot));
            }
        }

        if (log is not null && MayRunNestedFunction(method))
        {
            UseNestedFunction(method, null);
            State = Forget(State, log.WrittenByNestedFunctions(method));
        }

        if (method.ReturnsVoid && method.MethodKind != MethodKind.Constructor)
        {
            State = State.Assume(Postcondition(method, result, operands));
            return result;
        }

        return ResultIn(Value.ReturnSlot);
    }

    /// <summary>Evaluates the receiver and the arguments in the order written, and lists them by <see cref="PositionOf"/>.</summary>
    private Argument?[] EvaluateArguments(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        Argument EvaluateArgument(IOperation operation)
        {
            Place place = PlaceOf(operation);
            return new(place, Visit(place));
        }

        Argument?[] given = new Argument?[PositionOf(method.Parameters.Length)];
        if (instance is not null)
        {
            given[PositionOf(Value.ReceiverSlot)] = EvaluateArgument(instance);
        }

        foreach (IArgumentOperation argument in arguments)
        {
            if (argument.Parameter is { } parameter)
            {
                given[PositionOf(parameter.Ordinal)] = EvaluateArgument(argument.Value);
            }
        }

        return given;
    }

    /// <summary>The receiver comes first, and then the parameters.</summary>
    private static int PositionOf(int slot) => slot - Value.ReceiverSlot;

    private static bool MayRunNestedFunction(IMethodSymbol method) =>
        method.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke
        || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);

    /// <summary>A struct that comes from a property is a copy, so <c>transform.rotation.Normalize()</c> changes nothing.</summary>
    private static bool IsCopy(Place place) =>
        place.Operation is IPropertyReferenceOperation { Type.IsValueType: true, Property.ReturnsByRef: false };

    private Value Result(IMethodSymbol method, MathFunction named, int slot, ITypeSymbol? type, Value[] operands) => named switch
    {
        MathFunction.Add => values.Arithmetic(ValueKind.Add, type, operands[0], operands[1]),
        MathFunction.Subtract => values.Arithmetic(ValueKind.Subtract, type, operands[0], operands[1]),
        MathFunction.Multiply => values.Arithmetic(ValueKind.Multiply, type, operands[0], operands[1]),
        MathFunction.Divide => values.Arithmetic(ValueKind.Divide, type, operands[0], operands[1]),
        MathFunction.Negate => values.Negate(operands[0]),
        MathFunction.ToDegrees => Scale(operands[0], Library.Degrees / Library.Radians, type),
        MathFunction.ToRadians => Scale(operands[0], Library.Radians / Library.Degrees, type),
        MathFunction.Select => values.Choice(operands[2], operands[1], operands[0]),
        MathFunction.None => values.Call(method, named, slot, type, operands, isRepeatable: DetermineResult(operands)),
        _ => values.Call(method, named, slot, type, operands, isRepeatable: true),
    };

    /// <summary>
    /// Whether an unknown method is taken to give the same result for these operands again. An object may change between calls,
    /// and a call with only constants, such as <c>Random.Range(0, 1)</c>, is there because it varies.
    /// </summary>
    private static bool DetermineResult(Value[] operands) =>
        Array.TrueForAll(operands, operand => operand.Type is { IsValueType: true } || operand.Shape is not null)
        && Array.Exists(operands, operand => operand.Kind != ValueKind.Constant);

    private Value Scale(Value value, double factor, ITypeSymbol? type) =>
        values.Arithmetic(ValueKind.Multiply, type, value, values.Constant(factor));

    /// <summary>What is known once a <c>void</c> call has returned.</summary>
    private Value Postcondition(IMethodSymbol method, Value call, Value[] operands)
    {
        if (LibraryLookup.Has(method, MemberRole.RequiresAtMost))
        {
            return values.Compare(ValueKind.LessOrEqual, operands[0], operands[1]);
        }

        if (LibraryLookup.Has(method, MemberRole.RequiresAtLeast))
        {
            return values.Compare(ValueKind.LessOrEqual, operands[1], operands[0]);
        }

        if (method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute"))
        {
            return values.Truth(false);
        }

        bool isOwnHelper = call is { Kind: ValueKind.Call, Function: MathFunction.None } && !method.DeclaringSyntaxReferences.IsEmpty;
        return isOwnHelper && MayBeGuard(method, operands) ? values.Returned(call) : values.Truth(true);
    }

    /// <summary>Whether a <c>void</c> method may be there to throw on a bad number, as <c>CheckRange(cosine)</c> is.</summary>
    private static bool MayBeGuard(IMethodSymbol method, Value[] operands)
    {
        if (method.Name.StartsWith("Throw", StringComparison.Ordinal))
        {
            return true;
        }

        bool takesOnlyValues = method.Parameters.All(parameter => parameter.RefKind == RefKind.None);
        return takesOnlyValues && Array.Exists(operands, operand => NumberTypes.IsReal(operand.Type));
    }

    private Value Create(IObjectCreationOperation creation)
    {
        if (creation.Constructor is not { } constructor || (constructor.IsImplicitlyDeclared && constructor.Parameters.IsEmpty))
        {
            return values.Default(creation.Type);
        }

        return Assemble(constructor, creation.Type, creation.Arguments) ?? Invoke(constructor, null, creation.Arguments);
    }

    /// <summary>The tuple that a constructor or a factory makes of its arguments; null if it does more than copy them.</summary>
    private Value? Assemble(IMethodSymbol maker, ITypeSymbol? type, ImmutableArray<IArgumentOperation> arguments)
    {
        if (TupleTypes.ShapeOf(type) is not { } shape || compilation.CopiedComponentsOf(maker, shape) is not { } layout)
        {
            return null;
        }

        Value[] components = new Value[shape.Dimension];
        foreach (IArgumentOperation argument in arguments)
        {
            Value value = Evaluate(argument.Value);
            int[] part = layout[argument.Parameter!.Ordinal];
            for (int index = 0; index < part.Length; index++)
            {
                components[part[index]] = part.Length == 1 ? value : values.Component(value, index);
            }
        }

        return values.Tuple(type, components);
    }

    /// <summary>Notes the first use of a lambda or local function, whose code is evaluated after this function's.</summary>
    private Value UseNestedFunction(IMethodSymbol nested, IFlowAnonymousFunctionOperation? lambda)
    {
        log?.RecordUse(nested.OriginalDefinition, lambda, State);
        return values.Unknown(null);
    }

    private readonly record struct Argument(Place Place, Value Value);
}
