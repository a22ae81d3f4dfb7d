using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.UnitLength;

/// <summary>Which arguments must have unit length, and which values are declared to have it.</summary>
internal static class UnitContracts
{
    public const string NormalizedAttribute = "NormalizedAttribute";

    public static bool IsMarked(ISymbol symbol) => InterpAttributes.Find(symbol, NormalizedAttribute).Any();

    /// <summary>Whether a method's result, or the property that it gets, is marked <c>[Normalized]</c>.</summary>
    public static bool ReturnsUnit(IMethodSymbol method)
    {
        if (method.ReturnType.SpecialType != SpecialType.None)
        {
            return false;
        }

        return (method.AssociatedSymbol is { } property && IsMarked(property))
            || method.GetReturnTypeAttributes()
                .Any(mark => mark.AttributeClass is { Name: NormalizedAttribute, ContainingNamespace.Name: "Interp" });
    }

    /// <summary>Whether the value comes from a parameter, field, property or result marked <c>[Normalized]</c>.</summary>
    public static bool IsDeclaredUnit(Value value) => value switch
    {
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: { } source } => IsMarked(source),
        { Kind: ValueKind.Call, Symbol: IMethodSymbol method, Index: >= 0 } => IsMarked(method.Parameters[value.Index]),
        { Kind: ValueKind.Call, Symbol: IMethodSymbol method, Index: Value.ReturnSlot } => ReturnsUnit(method),
        _ => false,
    };

    /// <summary>The kind with which a generated method blends; null if the call is to any other method.</summary>
    public static InterpolationKind? GeneratedKindOf(Value call) =>
        call is { Symbol.ContainingType: { } host, Type: { } type } ? GeneratedKinds.Of(host, type) : null;

    /// <summary>The slots of a method's inputs that are expected to be unit, going by its signature.</summary>
    public static IEnumerable<int> SlotsOf(IMethodSymbol method, CompilationCache compilation)
    {
        IEnumerable<int> marked = method.Parameters
            .Where(parameter => parameter is { RefKind: not RefKind.Out, Type.SpecialType: SpecialType.None } && IsMarked(parameter))
            .Select(parameter => parameter.Ordinal);
        if (MathNames.Named(method.Name) is not (MathFunction.Slerp or MathFunction.Nlerp))
        {
            return marked;
        }

        Callee callee = compilation.CalleeOf(method);
        return callee.InputSlots.Where(slot => IsUnitBlend(method, callee, slot)).Union(marked);
    }

    /// <summary>The arguments, and the receiver, that a call or a construction spells out for those slots.</summary>
    public static IEnumerable<IOperation> ArgumentsOf(IOperation operation, CompilationCache compilation) =>
        CallSlots.MethodOf(operation) is { } method
            ? SlotsOf(method, compilation).Select(slot => CallSlots.WrittenIn(operation, slot)).OfType<IOperation>()
            : [];

    /// <summary>Whether a slerp of this compilation measures or normalises the argument itself, or normalises its result.</summary>
    public static bool NormalizesForItself(MethodFlow flow, Value call, Value argument)
    {
        if (call.Function != MathFunction.Slerp || GeneratedKindOf(call) is not null || flow.LookInside(call) is not { } result)
        {
            return false;
        }

        Value[] components = flow.Values.Components(argument, argument.Shape?.Dimension ?? 0);
        bool Normalizes(Value part) => part.Function == MathFunction.Normalize && part[0] == argument;
        bool Measures(Value part) => Norms.ComponentsOfLength(flow, part) is { } measured && Norms.AreAmong(flow, components, measured);
        return EndsInNormalize(result, call) || result.Parts().Any(part => Normalizes(part) || Measures(part));
    }

    /// <summary>Whether a helper normalises its result, except where it returns an operand or a constant early.</summary>
    private static bool EndsInNormalize(Value result, Value call)
    {
        bool IsTrivial(Value path) => call.Operands.Contains(path) || path.Kind == ValueKind.Input;
        while (result.Kind == ValueKind.Choice && result.Operands.Skip(1).Any(IsTrivial))
        {
            result = IsTrivial(result[1]) ? result[2] : result[1];
        }

        return result.Function == MathFunction.Normalize;
    }

    private static bool IsUnitBlend(IMethodSymbol method, Callee callee, int slot)
    {
        ITypeSymbol type = callee.TypeOf(slot);
        if (!callee.InputSlots.Contains(slot) || TupleTypes.ShapeOf(type) is null)
        {
            return false;
        }

        if (GeneratedKinds.Of(method.ContainingType, type) is { } kind)
        {
            return kind is InterpolationKind.Direction or InterpolationKind.Rotation;
        }

        return QuaternionTypes.Contains(type)
            && MathNames.Named(method.Name) == MathFunction.Slerp
            && !LibraryLookup.LibraryOf(method).NormalizesSlerp;
    }
}
