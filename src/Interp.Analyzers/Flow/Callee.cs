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
        int[] outputs = [.. method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).Select(parameter => parameter.Ordinal)];
        bool IsChanged(int slot) =>
            slot == Value.ReceiverSlot ? WritesReceiver(named, sources) : CanChange(method.Parameters[slot], outputs.Length > 0);
        int[] changed = [.. InputSlots.Where(IsChanged)];
        ResultSlot = FindResultSlot(named, outputs, changed);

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

        // A maths function takes its other arguments by reference only to save a copy.
        bool IsWritten(int slot) => Function == MathFunction.None || slot == ResultSlot || slot == Value.ReceiverSlot;
        WrittenSlots = [.. outputs, .. changed.Where(IsWritten)];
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

    private int FindResultSlot(MathFunction named, int[] outputs, int[] changed)
    {
        // "float Normalize()" and "bool Normalize(ref v)" work in place, and return something else.
        bool normalizesInPlace = named == MathFunction.Normalize && method.ReturnType.SpecialType != SpecialType.None;
        if (!method.ReturnsVoid && !normalizesInPlace)
        {
            return Value.ReturnSlot;
        }

        if (outputs.Length > 0)
        {
            return outputs[0];
        }

        return changed.Length > 0 ? changed[changed.Length - 1] : Value.ReturnSlot;
    }

    /// <summary>Whether the method has a result, and has in these slots the inputs of a maths function.</summary>
    private bool Takes(MathFunction function, int[] slots)
    {
        bool hasNoResult = method.ReturnsVoid && ResultSlot == Value.ReturnSlot;
        if (function == MathFunction.None || hasNoResult)
        {
            return false;
        }

        IEnumerable<int> required = slots.Where(slot => slot == Value.ReceiverSlot || !method.Parameters[slot].IsOptional);
        return MathNames.Accepts(function, [.. required.Select(TypeOf)]);
    }

    private bool CanChange(IParameterSymbol parameter, bool hasOutput)
    {
        if (parameter.RefKind == RefKind.Ref)
        {
            // Beside an "out" result, a struct is passed by "ref" only to save a copy.
            return !hasOutput || parameter.Type.SpecialType != SpecialType.None;
        }

        // A method with no other result may leave it in a vector that is a class.
        bool hasOtherResult = !method.ReturnsVoid || hasOutput;
        return !hasOtherResult && parameter.Type.IsReferenceType && TupleTypes.ShapeOf(parameter.Type) is not null;
    }

    private bool WritesReceiver(MathFunction named, SourceMethods sources)
    {
        if (method.IsReadOnly || ReceiverType.IsReadOnly)
        {
            return false;
        }

        if (Receivers.ExtendedBy(method) is { Type.IsValueType: true } extended)
        {
            return extended.RefKind == RefKind.Ref;
        }

        bool isTuple = TupleTypes.ShapeOf(ReceiverType) is not null;
        if (method.ReturnsVoid)
        {
            if (method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out))
            {
                return false;
            }

            // An object's fields are taken to keep their values through a call, unless it visibly stores to them.
            bool isObject = ReceiverType.IsReferenceType && !isTuple;
            return !isObject || ReceiverWrites.AreIn(method);
        }

        if (!isTuple)
        {
            return false;
        }

        // Without its source, Normalize is taken to work in place on a class, or when it returns a number or a flag.
        bool mayWorkInPlace = ReceiverType.IsReferenceType || method.ReturnType.SpecialType != SpecialType.None;
        return sources.WritesReceiver(method) ?? (named == MathFunction.Normalize && mayWorkInPlace);
    }
}
