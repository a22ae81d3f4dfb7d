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
        Dictionary<int, (Place Place, Value Value)> given = [];
        if (instance is not null)
        {
            Place receiver = PlaceOf(instance);
            given[Value.ReceiverSlot] = (receiver, Visit(receiver));
        }

        foreach (IArgumentOperation argument in arguments.Where(argument => argument.Parameter is not null))
        {
            Place place = PlaceOf(argument.Value);
            given[argument.Parameter!.Ordinal] = (place, Visit(place));
        }

        if (!callee.InputSlots.All(given.ContainsKey))
        {
            return values.Invalid(callee.TypeOf(Value.ReturnSlot));
        }

        Value[] operands = [.. callee.InputSlots.Select(slot => given[slot].Value)];
        Value result = Result(method, callee.Function, callee.ResultSlot, callee.TypeOf(callee.ResultSlot), operands);
        Value ResultIn(int slot) => slot == callee.ResultSlot
            ? result
            : Result(method, MathFunction.None, slot, callee.TypeOf(slot), operands);

        foreach (int slot in callee.WrittenSlots.Where(slot => given.ContainsKey(slot) && !IsCopy(given[slot].Place)))
        {
            // A method that changes its receiver and returns the same type returns the receiver.
            bool isFluent = slot == Value.ReceiverSlot && callee.Function != MathFunction.None && result.Shape is not null;
            Assign(given[slot].Place, isFluent ? result : ResultIn(slot));
        }

        bool runsNestedCode = method.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke
            || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);
        if (runsNestedCode && log is not null)
        {
            Mention(method, null);
            State = Forget(State, log.WrittenByNestedFunctions(method));
        }

        if (method.ReturnsVoid && method.MethodKind != MethodKind.Constructor)
        {
            State = State.Assume(Returns(method, result, operands));
            return result;
        }

        return ResultIn(Value.ReturnSlot);
    }

    /// <summary>A struct that comes from a property is a copy, so <c>transform.rotation.Normalize()</c> changes nothing.</summary>
    private static bool IsCopy(Place place) =>
        place.Operation is IPropertyReferenceOperation { Type.IsValueType: true, Property.ReturnsByRef: false };

    private Value Result(IMethodSymbol method, MathFunction named, int slot, ITypeSymbol? type, Value[] operands)
    {
        ValueKind? arithmetic = named switch
        {
            MathFunction.Add => ValueKind.Add,
            MathFunction.Subtract => ValueKind.Subtract,
            MathFunction.Multiply => ValueKind.Multiply,
            MathFunction.Divide => ValueKind.Divide,
            _ => null,
        };

        bool isRepeatable = named != MathFunction.None
            || (operands.All(operand => operand.Type is { IsValueType: true } || operand.Shape is not null)
                && operands.Any(operand => operand.Kind != ValueKind.Constant));
        return named switch
        {
            _ when arithmetic is { } kind => values.Arithmetic(kind, type, operands[0], operands[1]),
            MathFunction.Negate => values.Negate(operands[0]),
            MathFunction.ToDegrees => Scale(operands[0], Library.Degrees / Library.Radians, type),
            MathFunction.ToRadians => Scale(operands[0], Library.Radians / Library.Degrees, type),
            MathFunction.Select => values.Choice(operands[2], operands[1], operands[0]),
            _ => values.Call(method, named, slot, type, operands, isRepeatable),
        };
    }

    private Value Scale(Value value, double factor, ITypeSymbol? type) =>
        values.Arithmetic(ValueKind.Multiply, type, value, values.Constant(factor));

    /// <summary>What is known once a <c>void</c> call has returned.</summary>
    private Value Returns(IMethodSymbol method, Value call, Value[] operands)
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

        bool mayBeGuard = call is { Kind: ValueKind.Call, Function: MathFunction.None }
            && !method.DeclaringSyntaxReferences.IsEmpty
            && (method.Name.StartsWith("Throw", StringComparison.Ordinal)
                || (method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
                    && operands.Any(operand => NumberTypes.IsReal(operand.Type))));
        return mayBeGuard ? values.Returned(call) : values.Truth(true);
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
        if (TupleTypes.ShapeOf(type) is not { } shape || TupleLayout.ComponentsOf(maker, shape) is not { } layout
            || compilation.Sources.Rescales(maker))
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

        return values.Tuple(type, [.. components]);
    }

    /// <summary>Notes the first use of a lambda or local function, whose code is evaluated after this function's.</summary>
    private Value Mention(IMethodSymbol nested, IFlowAnonymousFunctionOperation? lambda)
    {
        log?.RecordMention(nested.OriginalDefinition, lambda, State);
        return values.Unknown(null);
    }
}
