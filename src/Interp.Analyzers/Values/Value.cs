using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Values;

/// <summary>
/// A node in a method's value graph. Variables do not appear in it: a read of a local is the value last stored there.
/// Equal expressions over equal values are one object, so compare values by reference.
/// </summary>
/// <remarks>
/// Conversions between floating types, from integers, and between tuples of one dimension (a quaternion and its Vector4)
/// leave no node. No value is deeper than <see cref="Budgets.ValueDepth"/>, so recursion over operands is safe for the
/// stack; but the graph shares nodes, so such a recursion must memoise or count its steps.
/// </remarks>
internal sealed class Value(ValueKind kind, ITypeSymbol? type, Value[] operands)
{
    /// <summary>The <see cref="Index"/> of a call's return value.</summary>
    public const int ReturnSlot = -2;

    /// <summary>The <see cref="Index"/> of what a call leaves in its receiver.</summary>
    public const int ReceiverSlot = -1;

    public ValueKind Kind { get; } = kind;

    public ITypeSymbol? Type { get; } = type;

    public Value[] Operands { get; } = operands;

    /// <summary>The parameter, field, property or method of an input, a member, a store or a call.</summary>
    public ISymbol? Symbol { get; init; }

    /// <summary>Which maths function a call is, going by its name and signature.</summary>
    public MathFunction Function { get; init; }

    public double Number { get; init; }

    /// <summary>A component's position; for a call, the ordinal of the parameter that receives this result, or a slot above.</summary>
    public int Index { get; init; }

    /// <summary>The order in which the values of one method were made.</summary>
    public int Id { get; set; }

    /// <summary>What a <see cref="ValueKind.Loop"/> variable holds after one iteration. It usually refers back to this value.</summary>
    public Value? BackEdgeValue { get; set; }

    public int Depth { get; } = 1 + DeepestOf(operands);

    /// <summary>Whether this depends on code that does not compile.</summary>
    public bool IsInvalid { get; init; } = type?.TypeKind == TypeKind.Error || Array.Exists(operands, operand => operand.IsInvalid);

    /// <summary>The shape of the type when it is a vector or a quaternion.</summary>
    public TupleShape? Shape => Type is { SpecialType: SpecialType.None } ? TupleTypes.ShapeOf(Type) : null;

    public bool IsQuaternion => QuaternionTypes.Contains(Type);

    /// <summary>Whether this is one quaternion times another, by an operator or a call.</summary>
    public bool IsQuaternionProduct =>
        (Kind == ValueKind.Multiply || Function == MathFunction.Concatenate) && Operands.All(operand => operand.IsQuaternion);

    public bool HasScalarOperand => Array.Exists(Operands, operand => NumberTypes.IsScalar(operand.Type));

    public Value this[int operand] => Operands[operand];

    public bool Is(double number) => Kind == ValueKind.Constant && Number == number;

    /// <summary>This value and all that it is computed from, each once, nearest first. It does not look into helpers.</summary>
    public IEnumerable<Value> Parts()
    {
        HashSet<Value> seen = [this];
        Queue<Value> pending = new();
        pending.Enqueue(this);
        while (pending.Count > 0)
        {
            Value part = pending.Dequeue();
            yield return part;
            foreach (Value operand in part.Operands)
            {
                if (seen.Add(operand))
                {
                    pending.Enqueue(operand);
                }
            }
        }
    }

    /// <summary>Whether <paramref name="part"/> is among the <see cref="Parts"/>.</summary>
    public bool Contains(Value part) => part == this || (MayBeComputedFrom(part) && IsComputedFrom(part, []));

    private static int DeepestOf(Value[] operands)
    {
        int deepest = 0;
        foreach (Value operand in operands)
        {
            deepest = Math.Max(deepest, operand.Depth);
        }

        return deepest;
    }

    /// <summary>A value is deeper than its operands, and is made after them.</summary>
    private bool MayBeComputedFrom(Value part) => part.Depth < Depth && part.Id <= Id;

    private bool IsComputedFrom(Value part, HashSet<Value> seen)
    {
        foreach (Value operand in Operands)
        {
            if (operand == part || (operand.MayBeComputedFrom(part) && seen.Add(operand) && operand.IsComputedFrom(part, seen)))
            {
                return true;
            }
        }

        return false;
    }
}
