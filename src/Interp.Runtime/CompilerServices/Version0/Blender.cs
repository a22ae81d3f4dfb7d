using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Loops;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>
/// How code from Interp 0.1.0 describes a type: its two-point blends, and its flat form, in which the blended
/// components lie side by side as doubles.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Blender<T>
{
    private protected Blender(IReadOnlyList<Channel>[] channels)
    {
        Layout = [.. channels.SelectMany(group => group)];
        Channels = Array.AsReadOnly(Layout);
        Length = Layout.Sum(channel => channel.Length);
        Words = Channel.WordsOf(Layout);
    }

    /// <summary>The channels of the flat form, in order. Stepped members have none.</summary>
    public IReadOnlyList<Channel> Channels { get; }

    /// <summary>The number of doubles in the flat form.</summary>
    public int Length { get; }

    internal Channel[] Layout { get; }

    internal WordMasks Words { get; }

    internal abstract bool IsSingle { get; }

    /// <summary>Writes the flat form of <paramref name="value"/> to the start of <paramref name="components"/>.</summary>
    public abstract void Flatten(in T value, Span<double> components);

    /// <summary>
    /// Builds a value from the flat form at the start of <paramref name="components"/>. Members without a channel are
    /// stepped between <paramref name="a"/> and <paramref name="b"/> at <paramref name="t"/>.
    /// </summary>
    public abstract T Assemble(ReadOnlySpan<double> components, in T a, in T b, double t);

    internal abstract T Blend(InterpolationMethod method, in T a, in T b, double t);

    /// <summary>For a block of samples, few enough that their t fit on the stack.</summary>
    internal abstract void Blend(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t, Span<T> destination);
}

/// <summary>What code from Interp 0.1.0 derives from.</summary>
/// <typeparam name="T">The type that is interpolated.</typeparam>
/// <typeparam name="TScalar">The type of its t: float or double.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Blender<T, TScalar> : Blender<T>
    where TScalar : unmanaged
{
    /// <summary>Describes the flat form.</summary>
    /// <param name="channels">The channels in order, in groups so that a member can pass its own <see cref="Blender{T}.Channels"/>.</param>
#pragma warning disable RS0022 // Deriving through this class is the intended way, and the base has no protected member to expose.
    protected Blender(params IReadOnlyList<Channel>[] channels)
        : base(channels)
    {
    }
#pragma warning restore RS0022

    internal sealed override bool IsSingle => Reinterpret.SizeOf<TScalar>() == sizeof(float);

    internal sealed override T Blend(InterpolationMethod method, in T a, in T b, double t) => method switch
    {
        InterpolationMethod.Lerp => Lerp(a, b, Narrow(t)),
        InterpolationMethod.Nlerp => Nlerp(a, b, Narrow(t)),
        _ => Slerp(a, b, Narrow(t)),
    };

    internal sealed override void Blend(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t, Span<T> destination)
    {
        Span<TScalar> narrowed = stackalloc TScalar[t.Length];
        for (int i = 0; i < t.Length; i++)
        {
            narrowed[i] = Narrow(t.At(i));
        }

        switch (method)
        {
            case InterpolationMethod.Lerp:
                Lerp(a, b, narrowed, destination);
                break;
            case InterpolationMethod.Nlerp:
                Nlerp(a, b, narrowed, destination);
                break;
            default:
                Slerp(a, b, narrowed, destination);
                break;
        }
    }

    /// <summary>Calls the type's <c>Lerp</c>.</summary>
    protected abstract T Lerp(in T a, in T b, TScalar t);

    /// <summary>Calls the type's <c>Nlerp</c>.</summary>
    protected abstract T Nlerp(in T a, in T b, TScalar t);

    /// <summary>Calls the type's <c>Slerp</c>.</summary>
    protected abstract T Slerp(in T a, in T b, TScalar t);

    /// <summary>Calls the span form of the type's <c>Lerp</c>.</summary>
    protected virtual void Lerp(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination) =>
        BlendEach(InterpolationMethod.Lerp, a, b, t, destination);

    /// <summary>Calls the span form of the type's <c>Nlerp</c>.</summary>
    protected virtual void Nlerp(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination) =>
        BlendEach(InterpolationMethod.Nlerp, a, b, t, destination);

    /// <summary>Calls the span form of the type's <c>Slerp</c>.</summary>
    protected virtual void Slerp(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination) =>
        BlendEach(InterpolationMethod.Slerp, a, b, t, destination);

    [MethodImpl(Jit.Inline)]
    private static TScalar Narrow(double t) => ScalarConvert.Narrow<TScalar>(Reinterpret.SizeOf<TScalar>() == sizeof(float) ? Stepping.NarrowTime(t) : t);

    private void BlendEach(InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination)
    {
        for (int i = 0; i < t.Length; i++)
        {
            destination[i] = Blend(method, a.At(i), b.At(i), ScalarConvert.Widen(t.At(i)));
        }
    }
}
