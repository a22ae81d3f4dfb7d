using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Values;

/// <summary>Makes the values of one method, simplified, and gives the same object for the same expression.</summary>
internal sealed partial class ValueTable(Compilation compilation)
{
    private readonly Dictionary<Value, Value> interned = new(new StructuralComparer());
    private readonly ITypeSymbol boolean = compilation.GetSpecialType(SpecialType.System_Boolean);
    private readonly ITypeSymbol real = compilation.GetSpecialType(SpecialType.System_Double);

    /// <summary>How many values have been made.</summary>
    public int Count { get; private set; }

    public Value Constant(double number, ITypeSymbol? type = null) => Intern(new(ValueKind.Constant, type ?? real, []) { Number = number });

    public Value Input(ISymbol? symbol, ITypeSymbol? type) => Intern(new(ValueKind.Input, type, []) { Symbol = symbol });

    public Value Unknown(ITypeSymbol? type, Value[]? operands = null) => Distinct(new(ValueKind.Unknown, type, operands ?? []));

    public Value Invalid(ITypeSymbol? type, params Value[] operands) =>
        Distinct(new(ValueKind.Unknown, type, operands) { IsInvalid = true });

    public Value Loop(Value before) => Distinct(new(ValueKind.Loop, before.Type, [before]));

    /// <summary>One result of a call. A call that is not repeatable, such as one for a random number, equals no other.</summary>
    public Value Call(ISymbol callee, MathFunction function, int slot, ITypeSymbol? type, Value[] operands, bool isRepeatable)
    {
        // Dot(a, b) and Dot(b, a) are one value.
        bool isCommutative = function == MathFunction.Dot && SymbolEqualityComparer.Default.Equals(operands[0].Type, operands[1].Type);
        Value[] ordered = isCommutative && operands[0].Id > operands[1].Id ? [operands[1], operands[0], .. operands.Skip(2)] : operands;
        Value call = new(ValueKind.Call, type, ordered) { Symbol = callee, Function = function, Index = slot };
        return isRepeatable ? Intern(call) : Distinct(call);
    }

    public Value Negate(Value operand) => operand.Kind switch
    {
        ValueKind.Constant => Constant(0 - operand.Number, operand.Type),
        ValueKind.Negate => operand[0],
        _ => Intern(new(ValueKind.Negate, operand.Type, [operand])),
    };

    /// <summary>A sum, difference, product or quotient.</summary>
    public Value Arithmetic(ValueKind kind, ITypeSymbol? type, Value left, Value right)
    {
        if (left.Kind == ValueKind.Constant && right.Kind == ValueKind.Constant
            && Fold(kind, type, left.Number, right.Number) is { } number)
        {
            return Constant(number, type);
        }

        return kind switch
        {
            ValueKind.Multiply when left.Is(-1) => Negate(right),
            ValueKind.Multiply when right.Is(-1) => Negate(left),
            _ => Intern(new(kind, type, [left, right])),
        };
    }

    private static double? Fold(ValueKind kind, ITypeSymbol? type, double left, double right) => kind switch
    {
        ValueKind.Add => left + right,
        ValueKind.Subtract => left - right,
        ValueKind.Multiply => left * right,
        _ when right == 0 => null,
        _ => NumberTypes.IsInteger(type) ? Math.Truncate(left / right) : left / right,
    };

    private Value Intern(Value value)
    {
        if (!interned.TryGetValue(value, out Value known))
        {
            known = Distinct(value);
            interned.Add(value, known);
        }

        return known;
    }

    /// <summary>Numbers a new value. One that is over the budget for depth becomes unknown.</summary>
    private Value Distinct(Value value)
    {
        Value kept = value.Depth <= Budgets.ValueDepth ? value : new(ValueKind.Unknown, value.Type, []) { IsInvalid = value.IsInvalid };
        kept.Id = Count++;
        return kept;
    }

    private sealed class StructuralComparer : IEqualityComparer<Value>
    {
        private const int HashMultiplier = 31;

        public bool Equals(Value x, Value y) =>
            x.Kind == y.Kind
            && x.Index == y.Index
            && x.Number.Equals(y.Number)
            && AreSame(x.Operands, y.Operands)
            && AreSame(x.Symbol, y.Symbol)
            && AreSame(x.Type, y.Type);

        public int GetHashCode(Value value)
        {
            int hash = (value.Kind, value.Index, value.Number, value.Symbol?.Name).GetHashCode();
            foreach (Value operand in value.Operands)
            {
                hash = unchecked((hash * HashMultiplier) + operand.Id);
            }

            return hash;
        }

        private static bool AreSame(ISymbol? x, ISymbol? y) => ReferenceEquals(x, y) || SymbolEqualityComparer.Default.Equals(x, y);

        private static bool AreSame(Value[] x, Value[] y)
        {
            bool areSame = x.Length == y.Length;
            for (int index = 0; areSame && index < x.Length; index++)
            {
                areSame = x[index] == y[index];
            }

            return areSame;
        }
    }
}
