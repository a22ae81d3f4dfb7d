using System.ComponentModel;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>An array, element by element. It steps if an end is null or the lengths differ.</summary>
/// <typeparam name="T">The type of the elements.</typeparam>
/// <typeparam name="TElement">How each is blended.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayPart<T, TElement> : IPart<T[]?>
    where TElement : struct, IPart<T>
{
    /// <inheritdoc />
    public T[]? Blend(InterpolationMethod method, in T[]? a, in T[]? b, double t, in T[]? old, Overwritten overwritten)
    {
        T[]? reusable = Reuse.UnlessShared(old, a, b, overwritten);
        if (a is null || b is null)
        {
            return Unpaired.Step<T[]?, ArrayPart<T, TElement>>(a, b, t, reusable);
        }

        if (a.Length != b.Length)
        {
            // Elements that cannot be paired cannot be checked against the other input either, so none is reused.
            if (reusable is not null && reusable != Stepping.Step(a, b, t))
            {
                Array.Clear(reusable, 0, reusable.Length);
            }

            return Unpaired.Step<T[]?, ArrayPart<T, TElement>>(a, b, t, reusable);
        }

        T[] result = Fit(reusable, a.Length);
        Elements<T, TElement>.Blend(method, a, b, t, result, Reuse.InputsOf(result, a, b));
        return result;
    }

    /// <inheritdoc />
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<T[]?> a, ReadOnlySpan<T[]?> b, double t, Span<T[]?> destination, Overwritten overwritten) => false;

    /// <inheritdoc />
    public T[]? Copy(in T[]? value, in T[]? old)
    {
        if (value is null)
        {
            return null;
        }

        T[] result = Fit(old == value ? null : old, value.Length);
        Elements<T, TElement>.Copy(value, result);
        return result;
    }

    /// <inheritdoc />
    public T[]? Walk<TOperation>(ref TOperation operation, in T[]? a, in T[]? b, double t)
        where TOperation : struct, IOperation
    {
        if (a?.Length != b?.Length)
        {
            return Unpaired.Walk<T[]?, ArrayPart<T, TElement>, TOperation>(ref operation, a, b, t);
        }

        operation.VisitOptionalPart(0, 0);
        if (a is null || b is null)
        {
            return null;
        }

        int metBeforeElements = Pairing.OptionalPartsMet(operation);
        T[]? result = operation.BuildsResult ? new T[a.Length] : null;
        for (int i = 0; i < a.Length; i++)
        {
            T element = default(TElement).Walk(ref operation, a[i], b[i], t);
            result?[i] = element;
            if (Pairing.CanSkipOtherElements(operation, metBeforeElements))
            {
                break;
            }
        }

        return result ?? a;
    }

    /// <summary>
    /// Returns <paramref name="old"/> if it can hold the result, or else a new array. Its type must be exact: a <c>Shape[]</c> may
    /// really be a <c>Circle[]</c>.
    /// </summary>
    private static T[] Fit(T[]? old, int length) => old?.Length == length && old.GetType() == typeof(T[]) ? old : new T[length];
}
