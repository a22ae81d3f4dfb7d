using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A nullable struct. It steps if an end is null.</summary>
/// <typeparam name="T">The struct.</typeparam>
/// <typeparam name="TValue">How it is blended.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NullablePart<T, TValue> : IPart<T?>
    where T : struct
    where TValue : struct, IPart<T>
{
    /// <inheritdoc />
    [MethodImpl(Jit.Inline)]
    public T? Blend(InterpolationMethod method, in T? a, in T? b, double t, in T? old, Overwritten overwritten)
    {
        if (a.HasValue && b.HasValue)
        {
            return default(TValue).Blend(method, a.GetValueOrDefault(), b.GetValueOrDefault(), t, old.GetValueOrDefault(), overwritten);
        }

        Overwritten stepped = Stepping.Step(Overwritten.A, Overwritten.B, t);
        return (overwritten & stepped) != 0 ? Stepping.Step(a, b, t) : Copy(Stepping.Step(a, b, t), old);
    }

    /// <inheritdoc />
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<T?> a, ReadOnlySpan<T?> b, double t, Span<T?> destination, Overwritten overwritten) => false;

    /// <inheritdoc />
    [MethodImpl(Jit.Inline)]
    public T? Copy(in T? value, in T? old) => value.HasValue ? default(TValue).Copy(value.GetValueOrDefault(), old.GetValueOrDefault()) : null;

    /// <inheritdoc />
    public T? Walk<TOperation>(ref TOperation operation, in T? a, in T? b, double t)
        where TOperation : struct, IOperation
    {
        if (a.HasValue != b.HasValue)
        {
            return Unpaired.Walk<T?, NullablePart<T, TValue>, TOperation>(ref operation, a, b, t);
        }

        operation.VisitOptionalPart(0, 0);
        return a.HasValue ? default(TValue).Walk(ref operation, a.GetValueOrDefault(), b.GetValueOrDefault(), t) : null;
    }
}
