using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts;

/// <summary>Which arguments must have unit length, and which values are declared to have it.</summary>
internal static class UnitContracts
{
    public const string NormalizedAttribute = "NormalizedAttribute";

    public static bool IsMarked(ISymbol symbol) => InterpAttributes.Find(symbol, NormalizedAttribute).Any();

    /// <summary>Whether the value comes from a parameter, field, property or result marked <c>[Normalized]</c>.</summary>
    public static bool IsDeclaredUnit(Value value) => value switch
    {
        { Kind: ValueKind.Input or ValueKind.Member, Symbol: { } source } => IsMarked(source),
        { Kind: ValueKind.Call, Symbol: IMethodSymbol method, Index: >= 0 } => IsMarked(method.Parameters[value.Index]),
        { Kind: ValueKind.Call, Symbol: IMethodSymbol method, Index: Value.ReturnSlot } =>
            method.GetReturnTypeAttributes()
                .Any(attribute => attribute.AttributeClass is { Name: NormalizedAttribute, ContainingNamespace.Name: "Interp" }),
        _ => false,
    };

    /// <summary>The kind with which a generated method blends; null if the call is to any other method.</summary>
    public static InterpolationKind? GeneratedKindOf(Value call) =>
        call is { Symbol.ContainingType: { } host, Type: { } type } ? GeneratedKinds.Of(host, type) : null;

    /// <summary>
    /// The arguments, and the receiver, of a call or a construction that are expected to be unit, going by its signature.
    /// </summary>
    public static IEnumerable<IOperation> ArgumentsOf(IOperation operation, CompilationFacts compilation)
    {
        (IMethodSymbol? method, IOperation? receiver, IEnumerable<IArgumentOperation> arguments) = operation switch
        {
            IInvocationOperation call => (call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation creation => (creation.Constructor, null, creation.Arguments),
            _ => ((IMethodSymbol?)null, (IOperation?)null, Enumerable.Empty<IArgumentOperation>()),
        };
        if (method is null)
        {
            return [];
        }

        bool IsOperand(int slot) => IsUnitBlend(method, compilation.CalleeOf(method), slot);
        bool isBlend = MathNames.Named(method.Name) is MathFunction.Slerp or MathFunction.Nlerp;
        IEnumerable<IOperation> expected = arguments
            .Where(argument => argument is { IsImplicit: false } or { ArgumentKind: ArgumentKind.Explicit })
            .Where(argument => argument.Parameter is { RefKind: not RefKind.Out } parameter
                && (IsMarked(parameter) || (isBlend && IsOperand(parameter.Ordinal))))
            .Select(argument => argument.Value);
        return isBlend && receiver is { IsImplicit: false } && IsOperand(Value.ReceiverSlot) ? expected.Prepend(receiver) : expected;
    }

    /// <summary>Whether a slerp of this compilation measures or normalises the argument itself, or normalises its result.</summary>
    public static bool NormalizesForItself(MethodFacts facts, Value call, Value argument)
    {
        if (call.Function != MathFunction.Slerp || GeneratedKindOf(call) is not null || facts.LookInside(call) is not { } result)
        {
            return false;
        }

        Value[] components = facts.Values.Components(argument, argument.Shape?.Dimension ?? 0);
        return EndsInNormalize(result, call) || result.Parts().Any(part => part.Function == MathFunction.Normalize
            ? part[0] == argument
            : Norms.LegsOfLength(facts, part) is { } legs && Norms.AreAmong(facts, components, legs));
    }

    /// <summary>Early returns of an operand or of a constant aside.</summary>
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
        if (!callee.InputSlots.Contains(slot) || TupleShape.Of(type) is not { } shape)
        {
            return false;
        }

        // OpenTK's slerp normalises what it returns.
        return GeneratedKinds.Of(method.ContainingType, type) is { } kind
            ? kind is InterpolationKind.Direction or InterpolationKind.Rotation
            : shape.IsQuaternion && MathNames.Named(method.Name) == MathFunction.Slerp
                && !method.ContainingNamespace.ToDisplayString().StartsWith("OpenTK", StringComparison.Ordinal);
    }
}
