using System.ComponentModel;
using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>A member that its own interpolator blends: a class, a struct that holds collections or objects, or a type parameter.</summary>
/// <typeparam name="T">The member's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NestedPart<T> : IPart<T?>
    where T : IInterpolatable<T>
{
    /// <inheritdoc />
    public T? Blend(InterpolationMethod method, in T? a, in T? b, double t, in T? old, Overwritten overwritten)
    {
        if (a is null || b is null)
        {
            // Only a class can be null, so nothing is boxed.
            object? stepped = Stepping.Step(a, b, t), reusable = Reuse.UnlessShared<object>(old, a, b, overwritten);
            return reusable == stepped ? (T?)stepped : Copy((T?)stepped, (T?)reusable);
        }

        AlgorithmSet<T> type = a.Interpolator.Algorithms;
        return type.InterpolateReusing(type.Traits.AsMember(method), a, b, t, old!, overwritten);
    }

    /// <inheritdoc />
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<T?> a, ReadOnlySpan<T?> b, double t, Span<T?> destination, Overwritten overwritten)
    {
        // IInterpolatable gives the interpolator through an instance, so without a first element the caller blends one by one.
        if (a.IsEmpty || a.At(0) is not { } first)
        {
            return false;
        }

        AlgorithmSet<T> type = first.Interpolator.Algorithms;
        InterpolationMethod asMember = type.Traits.AsMember(method);
        if (type.ClassMembers is not { } members || type.Traits.IsHandWritten(asMember))
        {
            return false;
        }

        return members.TryBlendMany(asMember, a!, b!, t, destination!, overwritten);
    }

    /// <inheritdoc />
    public T? Copy(in T? value, in T? old) => value is null ? value : value.Interpolator.Algorithms.Copy(value, old!);

    /// <inheritdoc />
    public T? Walk<TOperation>(ref TOperation operation, in T? a, in T? b, double t)
        where TOperation : struct, IOperation
    {
        if ((a is null) != (b is null))
        {
            return Unpaired.Walk<T?, NestedPart<T>, TOperation>(ref operation, a, b, t);
        }

        if (a is null || b is null)
        {
            operation.VisitOptionalPart(0, 0);
            return default;
        }

        return operation.ApplyNested(a.Interpolator.Algorithms, a, b, t);
    }
}
