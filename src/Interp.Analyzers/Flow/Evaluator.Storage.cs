using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

// Reading and writing variables and their members.
internal sealed partial class Evaluator
{
    private readonly Dictionary<Variable, Value> initialValues = [];

    /// <summary>
    /// The place that each <c>ref</c> local refers to. The flow graph also makes such a reference, as a temporary, to the target
    /// of <c>x = c ? a : b</c>.
    /// </summary>
    private readonly Dictionary<Variable, Place?> referents = [];

    public Value Read(FlowState state, Variable variable) => state.Variables.TryGetValue(variable, out Value? value)
        ? value
        : InitialValue(variable);

    /// <summary>What a variable holds before this function writes to it.</summary>
    public Value InitialValue(Variable variable)
    {
        if (!initialValues.TryGetValue(variable, out Value value))
        {
            // A helper's parameters are set by its caller, so one that is not set is unknown.
            bool isMemberParameter = log is not null && (variable.IsThis || variable.Symbol is IParameterSymbol);
            bool isInput = isMemberParameter || variable.Symbol is IFieldSymbol or IPropertySymbol;
            initialValues[variable] = value = isInput ? values.Input(variable.Symbol, variable.Type) : values.Unknown(variable.Type);
        }

        return value;
    }

    public FlowState Forget(FlowState state, IEnumerable<Variable> variables) =>
        variables.Aggregate(state, (current, variable) => current.Set(variable, values.Unknown(variable.Type)));

    private Place PlaceOf(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => new TemporaryPlace(operation, Evaluate(operation)),
        _ when Variable.Of(operation) is { } variable => new VariablePlace(operation, variable),
        IDeclarationExpressionOperation declaration => PlaceOf(declaration.Expression),
        IFieldReferenceOperation { Instance: { } owner } field =>
            new MemberPlace(operation, PlaceOf(owner), field.Field.CorrespondingTupleField ?? field.Field, []),
        IPropertyReferenceOperation { Instance: { } owner } property =>
            new MemberPlace(operation, PlaceOf(owner), property.Property, IndicesOf(property)),
        IArrayElementReferenceOperation element =>
            new MemberPlace(operation, PlaceOf(element.ArrayReference), null, EvaluateAll(element.Indices)),
        _ => new TemporaryPlace(operation, Evaluate(operation)),
    };

    private Value[] IndicesOf(IPropertyReferenceOperation property) =>
        property.Arguments.IsEmpty ? [] : EvaluateAll(property.Arguments.Select(index => index.Value));

    public Value Read(Place place) => place switch
    {
        VariablePlace named => Read(State, named.Variable),
        MemberPlace member => ReadMember(Read(member.Owner), member.Member, member.Operation.Type, member.Indices),
        _ => ((TemporaryPlace)place).Value,
    };

    /// <summary>Reads a place, and records it as a site like any other expression.</summary>
    private Value Visit(Place place)
    {
        Value value = Read(place);
        if (place is not TemporaryPlace)
        {
            log?.Record(new Site(place.Operation, value, State.Conditions, function));
        }

        return value;
    }

    private Value ReadMember(Value owner, ISymbol? member, ITypeSymbol? type, Value[] indices)
    {
        if (member is null || indices.Length > 0)
        {
            return values.Member(owner, member?.OriginalDefinition, type, indices);
        }

        if (TupleLayout.ComponentsOf(member, type) is { } components)
        {
            return components.Length == 1 ? values.Component(owner, components[0]) : Swizzle(owner, components, type);
        }

        MathFunction named = MathNames.Named(member.Name);
        if (member is IPropertySymbol { GetMethod: { } getter } && MathNames.Accepts(named, [member.ContainingType]))
        {
            return Result(getter, named, Value.ReturnSlot, type, [owner]);
        }

        return values.Member(owner, member.OriginalDefinition, type, []);
    }

    private Value Swizzle(Value tuple, int[] components, ITypeSymbol? type) =>
        values.Tuple(type, [.. components.Select(index => values.Component(tuple, index))]);

    private Value Assign(Place place, Value value)
    {
        Write(place, value);
        log?.RecordStore(place, this, function);
        return value;
    }

    private void Write(Place place, Value value)
    {
        if (place is VariablePlace named)
        {
            State = State.Set(named.Variable, value);
            log?.RecordWrite(named.Variable);
            if (referents.TryGetValue(named.Variable, out Place? referent) && referent is not null)
            {
                // Two references may refer to each other, so this one is unbound while the write is passed on.
                referents[named.Variable] = null;
                Assign(referent, value);
                referents[named.Variable] = referent;
            }
        }
        else if (place is MemberPlace member)
        {
            Write(member.Owner, Store(member, Read(member.Owner), value));
        }
    }

    private Value Store(MemberPlace place, Value owner, Value value)
    {
        if (TupleTypes.ShapeOf(place.Owner.Operation.Type) is not { } shape)
        {
            // A setter with code of its own may clamp the number.
            bool isFiltered = NumberTypes.IsReal(value.Type)
                && place.Member is IPropertySymbol { SetMethod: { } setter }
                && SourceMethods.HasCode(setter);
            return values.With(
                owner, place.Member?.OriginalDefinition, place.Indices, isFiltered ? values.Unknown(value.Type, [value]) : value);
        }

        if (place.Member is null || TupleLayout.ComponentsOf(place.Member, place.Operation.Type) is not { } written)
        {
            return values.Unknown(owner.Type, [owner, value]);
        }

        Value[] components = values.Components(owner, shape.Dimension);
        for (int index = 0; index < written.Length; index++)
        {
            components[written[index]] = written.Length == 1 ? value : values.Component(value, index);
        }

        return values.Tuple(place.Owner.Operation.Type, components);
    }

    private Value Update(IOperation target, Func<Value, Value> change)
    {
        Place place = PlaceOf(target);
        return Assign(place, change(Visit(place)));
    }

    private Value Increment(IIncrementOrDecrementOperation step)
    {
        Place place = PlaceOf(step.Target);
        Value before = Read(place);
        ValueKind kind = step.Kind == OperationKind.Increment ? ValueKind.Add : ValueKind.Subtract;
        Value after = Assign(place, values.Arithmetic(kind, step.Type, before, values.Constant(1, step.Type)));
        return step.IsPostfix ? before : after;
    }

    /// <summary>
    /// Makes a temporary or a <c>ref</c> local refer to an expression. One that is bound twice, as by the two sides of a
    /// branch, is treated as a copy.
    /// </summary>
    private Value BindReference(Variable reference, IOperation target)
    {
        Place place = PlaceOf(target);
        bool isCopy = referents.ContainsKey(reference) || target.Syntax.Parent is WithExpressionSyntax;
        referents[reference] = isCopy ? null : place;
        Value value = Visit(place);
        State = State.Set(reference, value);
        return value;
    }

    /// <summary>A C# tuple, as stores to its fields.</summary>
    private Value TupleLiteral(ITupleOperation tuple) => tuple.Elements
        .Select((element, index) => (Field: TupleField(tuple.Type, index), Value: Evaluate(element)))
        .Aggregate(values.Unknown(tuple.Type), (group, element) => values.With(group, element.Field, [], element.Value));

    private Value Deconstruct(IOperation target, Value value)
    {
        if (target is IDeclarationExpressionOperation declaration)
        {
            return Deconstruct(declaration.Expression, value);
        }

        if (target is not ITupleOperation tuple)
        {
            return Assign(PlaceOf(target), value);
        }

        for (int index = 0; index < tuple.Elements.Length; index++)
        {
            IOperation element = tuple.Elements[index];
            IFieldSymbol? field = TupleField(value.Type, index);
            Deconstruct(element, field is null ? values.Unknown(element.Type, [value]) : values.Member(value, field, element.Type, []));
        }

        return value;
    }

    private static IFieldSymbol? TupleField(ITypeSymbol? type, int index) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? tuple.TupleElements.ElementAtOrDefault(index)?.CorrespondingTupleField?.OriginalDefinition
            : null;
}
