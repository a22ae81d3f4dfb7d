using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Values;

// Reads and writes of fields, elements and components. Objects are treated like structs: aliases are not tracked.
internal sealed partial class ValueTable
{
    private readonly Dictionary<Value, Value> reads = [];

    /// <summary>The field, property or element of <paramref name="owner"/>, seen through earlier stores.</summary>
    public Value Member(Value owner, ISymbol? member, ITypeSymbol? type, Value[] indices)
    {
        Value read = Intern(new(ValueKind.Member, type, [owner, .. indices]) { Symbol = member });
        if (owner.Kind is not (ValueKind.With or ValueKind.Choice))
        {
            return read;
        }

        if (!reads.TryGetValue(read, out Value result))
        {
            reads[read] = result = ReadThrough(owner, member, type, indices) ?? read;
        }

        return result;
    }

    public Value With(Value owner, ISymbol? member, Value[] indices, Value stored) =>
        Intern(new(ValueKind.With, owner.Type, [owner, stored, .. indices]) { Symbol = member });

    /// <summary>One component of a vector or quaternion: x = 0, y = 1, z = 2, w = 3.</summary>
    public Value Component(Value tuple, int index)
    {
        if (tuple.Kind == ValueKind.Tuple && index < tuple.Operands.Length)
        {
            return tuple[index];
        }

        if (tuple.Kind == ValueKind.Negate)
        {
            return Negate(Component(tuple[0], index));
        }

        Value read = Intern(new(ValueKind.Component, tuple.Shape?.Scalar, [tuple]) { Index = index });
        if (tuple.Kind != ValueKind.Choice)
        {
            return read;
        }

        if (!reads.TryGetValue(read, out Value result))
        {
            Value whenTrue = Component(tuple[1], index);
            reads[read] = result = whenTrue == Component(tuple[2], index) ? whenTrue : read;
        }

        return result;
    }

    public Value[] Components(Value tuple, int dimension)
    {
        Value[] components = new Value[dimension];
        for (int index = 0; index < dimension; index++)
        {
            components[index] = Component(tuple, index);
        }

        return components;
    }

    /// <summary>A tuple of these components; a copy of all of another tuple's, or of their negations, is that tuple again.</summary>
    public Value Tuple(ITypeSymbol? type, Value[] components)
    {
        bool isNegated = components[0].Kind == ValueKind.Negate;
        Value first = isNegated ? components[0][0] : components[0];
        if (first.Kind == ValueKind.Component && first[0].Shape?.Dimension == components.Length)
        {
            Value source = isNegated ? Negate(first[0]) : first[0];
            if (Components(source, components.Length).SequenceEqual(components))
            {
                return source;
            }
        }

        return Intern(new(ValueKind.Tuple, type, components));
    }

    public Value Default(ITypeSymbol? type) => type is { IsValueType: true } && TupleTypes.ShapeOf(type) is { } shape
        ? Tuple(type, [.. Enumerable.Repeat(Constant(0, shape.Scalar), shape.Dimension)])
        : Unknown(type);

    /// <summary>
    /// A component of a choice, a sum, a difference or a scaled tuple, rewritten over the components of its operands;
    /// null for any other value.
    /// </summary>
    public Value? Distribute(Value component)
    {
        if (component.Kind != ValueKind.Component)
        {
            return null;
        }

        Value tuple = component[0];
        Value Part(Value operand) => NumberTypes.IsScalar(operand.Type) ? operand : Component(operand, component.Index);
        return tuple.Kind switch
        {
            ValueKind.Choice => Choice(tuple[0], Part(tuple[1]), Part(tuple[2])),
            ValueKind.Add or ValueKind.Subtract when tuple.Operands.All(operand => operand.Shape is not null) =>
                Arithmetic(tuple.Kind, component.Type, Part(tuple[0]), Part(tuple[1])),
            ValueKind.Multiply or ValueKind.Divide when NumberTypes.IsScalar(tuple[1].Type) =>
                Arithmetic(tuple.Kind, component.Type, Part(tuple[0]), tuple[1]),
            ValueKind.Multiply when NumberTypes.IsScalar(tuple[0].Type) => Arithmetic(tuple.Kind, component.Type, tuple[0], Part(tuple[1])),
            _ => null,
        };
    }

    /// <summary>What a read of a member finds in an owner that is a choice, or the result of a store; null if that cannot be told.</summary>
    private Value? ReadThrough(Value owner, ISymbol? member, ITypeSymbol? type, Value[] indices)
    {
        Value ReadFrom(Value earlier) => Member(earlier, member, type, indices);
        if (owner.Kind == ValueKind.Choice)
        {
            return Choice(owner[0], ReadFrom(owner[1]), ReadFrom(owner[2]));
        }

        if (!SymbolEqualityComparer.Default.Equals(owner.Symbol, member))
        {
            return ReadFrom(owner[0]);
        }

        IEnumerable<Value> storedIndices = owner.Operands.Skip(2);
        if (storedIndices.SequenceEqual(indices))
        {
            return owner[1];
        }

        // a[0] and a[1] are different elements, but a[i] and a[j] may be the same one.
        bool isOtherElement = storedIndices.Concat(indices).All(index => index.Kind == ValueKind.Constant);
        return isOtherElement ? ReadFrom(owner[0]) : null;
    }
}
