using System.ComponentModel;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>A list, element by element. It steps if an end is null or the counts differ. A destination's list is resized to fit.</summary>
/// <typeparam name="T">The type of the elements.</typeparam>
/// <typeparam name="TElement">How each is blended.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ListPart<T, TElement> : IPart<List<T>?>
    where TElement : struct, IPart<T>
{
    /// <inheritdoc />
    public List<T>? Blend(InterpolationMethod method, in List<T>? a, in List<T>? b, double t, in List<T>? old, Overwritten overwritten)
    {
        List<T>? reusable = Reuse.UnlessShared(old, a, b, overwritten);
        if (a is null || b is null)
        {
            return Unpaired.Step<List<T>?, ListPart<T, TElement>>(a, b, t, reusable);
        }

        if (a.Count != b.Count)
        {
            // Elements that cannot be paired cannot be checked against the other input either, so none is reused.
            if (reusable != Stepping.Step(a, b, t))
            {
                reusable?.Clear();
            }

            return Unpaired.Step<List<T>?, ListPart<T, TElement>>(a, b, t, reusable);
        }

        List<T> result = Fit(reusable, a.Count);
        Overwritten inputs = Reuse.InputsOf(result, a, b);
        if (ListMemory.TryGet(a, out Span<T> first) && ListMemory.TryGet(b, out Span<T> second) && ListMemory.TryGet(result, out Span<T> results))
        {
            Elements<T, TElement>.Blend(method, first, second, t, results, inputs);
            return result;
        }

        for (int i = 0; i < result.Count; i++)
        {
            result[i] = default(TElement).Blend(method, a[i], b[i], t, result[i], inputs);
        }

        return result;
    }

    /// <inheritdoc />
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<List<T>?> a, ReadOnlySpan<List<T>?> b, double t, Span<List<T>?> destination, Overwritten overwritten) => false;

    /// <inheritdoc />
    public List<T>? Copy(in List<T>? value, in List<T>? old)
    {
        if (value is null)
        {
            return null;
        }

        List<T> result = Fit(old == value ? null : old, value.Count);
        for (int i = 0; i < result.Count; i++)
        {
            result[i] = default(TElement).Copy(value[i], result[i]);
        }

        return result;
    }

    /// <inheritdoc />
    public List<T>? Walk<TOperation>(ref TOperation operation, in List<T>? a, in List<T>? b, double t)
        where TOperation : struct, IOperation
    {
        if (a?.Count != b?.Count)
        {
            return Unpaired.Walk<List<T>?, ListPart<T, TElement>, TOperation>(ref operation, a, b, t);
        }

        operation.VisitOptionalPart(0, 0);
        if (a is null || b is null)
        {
            return null;
        }

        int metBeforeElements = Pairing.OptionalPartsMet(operation);
        List<T>? result = operation.BuildsResult ? new(a.Count) : null;
        for (int i = 0; i < a.Count; i++)
        {
            T element = default(TElement).Walk(ref operation, a[i], b[i], t);
            result?.Add(element);
            if (Pairing.CanSkipOtherElements(operation, metBeforeElements))
            {
                break;
            }
        }

        return result ?? a;
    }

    private static List<T> Fit(List<T>? old, int count)
    {
        List<T> list = old ?? new(count);
        if (list.Count > count)
        {
            list.RemoveRange(count, list.Count - count);
        }

        while (list.Count < count)
        {
            list.Add(default!);
        }

        return list;
    }
}
