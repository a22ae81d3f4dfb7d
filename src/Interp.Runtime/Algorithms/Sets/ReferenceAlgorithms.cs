namespace Interp.Algorithms;

/// <summary>The algorithms of a class, or of a struct that holds collections or objects. Its values must be copied to be kept.</summary>
/// <param name="traits">The type's traits.</param>
/// <param name="members">For a class, the members that a derived class inherits.</param>
internal sealed class ReferenceAlgorithms<T, TBlends, TPart>(TypeTraits traits, IClassMembers<T>? members)
    : ShapedAlgorithms<T, PartShape<T, TBlends, TPart>>(new(traits), traits)
    where TBlends : struct, IBlends<T>
    where TPart : struct, IPart<T>
{
    public override IClassMembers<T>? ClassMembers => members;

    public override T InterpolateReusing(InterpolationMethod method, in T a, in T b, double t, in T old, Overwritten overwritten) =>
        Traits.IsHandWritten(method) ? Interpolate(method, a, b, t) : default(TPart).Blend(method, a, b, t, old, overwritten);

    public override T Copy(in T value, in T old) => default(TPart).Copy(value, old);
}

/// <summary>A part as the shape of a whole type. The part takes t as a double, so only hand-written blends go through the type's methods.</summary>
internal readonly struct PartShape<T, TBlends, TPart>(TypeTraits traits) : IShape<T>
    where TBlends : struct, IBlends<T>
    where TPart : struct, IPart<T>
{
    /// <summary>A hand-written blend may not expect a null, and may return an input or what an input holds, so its result is copied.</summary>
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => traits.IsHandWritten(method) && a is not null && b is not null
        ? default(TPart).Copy(default(TBlends).Blend(method, a, b, t), default!)
        : default(TPart).Blend(method, a, b, t, default!, Overwritten.None);

    public T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation => default(TPart).Walk(ref operation, a, b, t);
}
