using System.ComponentModel;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>
/// An <c>ImmutableArray&lt;T&gt;</c>, which is always made anew. .NET Standard has that type only in a package, so it is read as
/// the one array reference that it consists of, as <c>ImmutableCollectionsMarshal</c> reads it. A default one is a null array.
/// </summary>
/// <typeparam name="TImmutable">The immutable array.</typeparam>
/// <typeparam name="T">The type of the elements.</typeparam>
/// <typeparam name="TElement">How each is blended.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ImmutableArrayPart<TImmutable, T, TElement> : IPart<TImmutable>
    where TImmutable : struct, IReadOnlyList<T>
    where TElement : struct, IPart<T>
{
    /// <inheritdoc />
    public TImmutable Blend(InterpolationMethod method, in TImmutable a, in TImmutable b, double t, in TImmutable old, Overwritten overwritten) =>
        Wrap(default(ArrayPart<T, TElement>).Blend(method, Unwrap(a), Unwrap(b), t, old: null, Overwritten.None));

    /// <inheritdoc />
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<TImmutable> a, ReadOnlySpan<TImmutable> b, double t, Span<TImmutable> destination, Overwritten overwritten) => false;

    /// <inheritdoc />
    public TImmutable Copy(in TImmutable value, in TImmutable old) => Wrap(default(ArrayPart<T, TElement>).Copy(Unwrap(value), old: null));

    /// <inheritdoc />
    public TImmutable Walk<TOperation>(ref TOperation operation, in TImmutable a, in TImmutable b, double t)
        where TOperation : struct, IOperation => Wrap(default(ArrayPart<T, TElement>).Walk(ref operation, Unwrap(a), Unwrap(b), t));

    private static T[]? Unwrap(TImmutable value) => Reinterpret.AsReferenceWrapper<TImmutable, ArrayWrapper>(value).Array;

    private static TImmutable Wrap(T[]? array) => Reinterpret.AsReferenceWrapper<ArrayWrapper, TImmutable>(new(array));

    private readonly record struct ArrayWrapper(T[]? Array);
}
