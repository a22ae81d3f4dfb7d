using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>
/// What a method computes and which of its arguments it writes to. A slot is a parameter's ordinal or one of
/// <see cref="Value"/>'s.
/// </summary>
internal sealed class Callee
{
    private readonly IMethodSymbol method;

    public Callee(IMethodSymbol method, SourceMethods sources)
    {
        this.method = method;
        InputSlots = InputsOf(method);
        MathFunction named = MathNames.Named(method.Name);
        bool writesReceiver = WritesReceiver(named, sources);
        int[] outputs = [.. method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).Select(parameter => parameter.Ordinal)];
        bool IsChanged(int slot) => slot == Value.ReceiverSlot ? writesReceiver : CanChange(method.Parameters[slot], outputs.Length > 0);
        int[] changed = [.. InputSlots.Where(IsChanged)];

        // "float Normalize()" and "bool Normalize(ref v)" work in place, and return something else.
        bool returnsResult = !method.ReturnsVoid && !(named == MathFunction.Normalize && method.ReturnType.SpecialType != SpecialType.None);
        ResultSlot = returnsResult
            ? Value.ReturnSlot
            : outputs.Concat(Enumerable.Reverse(changed)).DefaultIfEmpty(Value.ReturnSlot).First();

        int[] sourceSlots = [.. InputSlots.Where(slot => slot != ResultSlot)];
        if (Takes(named, InputSlots))
        {
            Function = named;
        }
        else if (Takes(named, sourceSlots))
        {
            // The receiver of "result.Slerp(a, b, t)" is only a destination.
            Function = named;
            InputSlots = sourceSlots;
        }

        WrittenSlots =
            [.. outputs, .. changed.Where(slot => Function == MathFunction.None || slot == ResultSlot || slot == Value.ReceiverSlot)];
    }

    public MathFunction Function { get; }

    /// <summary>Where the operands of a call come from, in order.</summary>
    public int[] InputSlots { get; }

    /// <summary>The arguments, and perhaps the receiver, that hold something else afterwards.</summary>
    public int[] WrittenSlots { get; }

    /// <summary>Where the main result goes.</summary>
    public int ResultSlot { get; }

    public ITypeSymbol TypeOf(int slot) => slot switch
    {
        Value.ReturnSlot => method.MethodKind == MethodKind.Constructor ? method.ContainingType : method.ReturnType,
        Value.ReceiverSlot => ReceiverType,
        _ => method.Parameters[slot].Type,
    };

    private ITypeSymbol ReceiverType => Receivers.TypeOf(method);

    private static int[] InputsOf(IMethodSymbol method)
    {
        bool hasReceiver = !method.IsStatic && method.MethodKind is not (MethodKind.Constructor or MethodKind.LocalFunction);
        IEnumerable<int> parameters = method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out)
            .Select(parameter => parameter.Ordinal);
        return [.. hasReceiver ? parameters.Prepend(Value.ReceiverSlot) : parameters];
    }

    private bool Takes(MathFunction function, int[] slots) =>
        function != MathFunction.None
        && !(method.ReturnsVoid && ResultSlot == Value.ReturnSlot)
        && MathNames.Accepts(function, [.. slots.Where(slot => slot < 0 || !method.Parameters[slot].IsOptional).Select(TypeOf)]);

    /// <summary>Beside an <c>out</c> result, a struct is passed by <c>ref</c> only to save a copy.</summary>
    private bool CanChange(IParameterSymbol parameter, bool hasOutput) => parameter.RefKind == RefKind.Ref
        ? !hasOutput || parameter.Type.SpecialType != SpecialType.None
        : method.ReturnsVoid && !hasOutput && parameter.Type.IsReferenceType && TupleTypes.ShapeOf(parameter.Type) is not null;

    private bool WritesReceiver(MathFunction named, SourceMethods sources)
    {
        if (!InputSlots.Contains(Value.ReceiverSlot) || method.IsReadOnly || ReceiverType.IsReadOnly)
        {
            return false;
        }

        if (Receivers.ExtendedBy(method) is { Type.IsValueType: true } extended)
        {
            return extended.RefKind == RefKind.Ref;
        }

        if (method.ReturnsVoid)
        {
            // An object's fields are taken to keep their values through a call, unless it visibly stores to them.
            bool isObject = ReceiverType.IsReferenceType && TupleTypes.ShapeOf(ReceiverType) is null;
            return method.Parameters.All(parameter => parameter.RefKind != RefKind.Out)
                && (!isObject || ReceiverWrites.AreIn(method));
        }

        return TupleTypes.ShapeOf(ReceiverType) is not null && (sources.WritesReceiver(method)
            ?? (named == MathFunction.Normalize && (ReceiverType.IsReferenceType || method.ReturnType.SpecialType != SpecialType.None)));
    }
}
