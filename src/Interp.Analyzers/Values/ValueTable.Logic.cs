using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;

namespace Interp.Analyzers.Values;

// Conditions, and the values that depend on them.
internal sealed partial class ValueTable
{
    private readonly Dictionary<Value, Value> negations = [];
    private Value? always;
    private Value? never;

    public Value Truth(bool holds) => holds ? always ??= Constant(1, boolean) : never ??= Constant(0, boolean);

    /// <summary>A <see cref="ValueKind.Less"/>, <see cref="ValueKind.LessOrEqual"/> or <see cref="ValueKind.Equal"/>.</summary>
    public Value Compare(ValueKind kind, Value left, Value right)
    {
        if (left.Kind == ValueKind.Constant && right.Kind == ValueKind.Constant)
        {
            return Truth(kind switch
            {
                ValueKind.Less => left.Number < right.Number,
                ValueKind.LessOrEqual => left.Number <= right.Number,
                _ => left.Number == right.Number,
            });
        }

        if (kind == ValueKind.Equal && right.Kind == ValueKind.Constant && NumberTypes.IsBoolean(left.Type))
        {
            return right.Is(0) ? Not(left) : left;
        }

        // Generic code writes a < b as a.CompareTo(b) < 0.
        return (left, right) switch
        {
            ({ Function: MathFunction.CompareTo }, _) when right.Is(0) => Compare(kind, left[0], left[1]),
            (_, { Function: MathFunction.CompareTo }) when left.Is(0) => Compare(kind, right[1], right[0]),
            _ => Intern(new(kind, boolean, [left, right])),
        };
    }

    public Value Not(Value condition)
    {
        if (!negations.TryGetValue(condition, out Value negation))
        {
            negations[condition] = negation = condition.Kind switch
            {
                ValueKind.Constant => Truth(condition.Is(0)),
                ValueKind.Not => condition[0],
                ValueKind.And => Or(Not(condition[0]), Not(condition[1])),
                ValueKind.Or => And(Not(condition[0]), Not(condition[1])),
                _ => Intern(new(ValueKind.Not, boolean, [condition])),
            };
        }

        return negation;
    }

    public Value And(Value left, Value right) => Connect(ValueKind.And, neutral: 1, left, right);

    public Value Or(Value left, Value right) => Connect(ValueKind.Or, neutral: 0, left, right);

    public Value Returned(Value call) => Intern(new(ValueKind.Returned, boolean, [call]));

    public Value Choice(Value condition, Value whenTrue, Value whenFalse)
    {
        if (condition.Kind == ValueKind.Not)
        {
            return Choice(condition[0], whenFalse, whenTrue);
        }

        if (whenTrue == whenFalse || condition.Kind == ValueKind.Constant)
        {
            return condition.Is(0) ? whenFalse : whenTrue;
        }

        return NumberTypes.IsBoolean(whenTrue.Type) switch
        {
            true when whenTrue.Is(1) => Or(condition, whenFalse),
            true when whenTrue.Is(0) => And(Not(condition), whenFalse),
            true when whenFalse.Is(1) => Or(Not(condition), whenTrue),
            true when whenFalse.Is(0) => And(condition, whenTrue),
            _ => Intern(new(ValueKind.Choice, whenTrue.Type, [condition, whenTrue, whenFalse])),
        };
    }

    /// <summary>An <c>And</c> or an <c>Or</c>, simplified. Its neutral element is the truth value that leaves the other side as it is.</summary>
    private Value Connect(ValueKind kind, double neutral, Value left, Value right)
    {
        if (left.Kind == ValueKind.Constant || right.Kind == ValueKind.Constant)
        {
            (Value constant, Value other) = left.Kind == ValueKind.Constant ? (left, right) : (right, left);
            return constant.Is(neutral) ? other : constant;
        }

        return left == right ? left : Intern(new(kind, boolean, [left, right]));
    }
}
