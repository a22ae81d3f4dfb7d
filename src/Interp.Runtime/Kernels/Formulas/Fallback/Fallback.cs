using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.Kernels.Formulas;

/// <summary>
/// The slow path, which is right for every input and dimension: it works in double, rescales, and calls trigonometric functions. A
/// fast formula <i>declines</i> an input that it cannot blend accurately, by returning false, and its caller then comes here. The
/// destination may be one of the inputs.
/// </summary>
internal static class Fallback
{
    /// <summary>A weighted sum of two unit vectors that is no longer than this has cancelled, and what is left is rounding error.</summary>
    private const double CancellationThreshold = 1e-15;

    [MethodImpl(Jit.NoInline)]
    public static void Blend<TScalar>(Formula formula, ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        destination = destination.Slice(0, a.Length);
        if (formula == Formula.Lerp)
        {
            Lerp(a, b, 1, t, destination);
            return;
        }

        Polar<TScalar> from = new(a), to = new(b);
        if (!from.IsFinite || !to.IsFinite || !Ieee754.IsFinite(t))
        {
            destination.Fill(ScalarConvert.Narrow<TScalar>(double.NaN));
            return;
        }

        bool isRotation = formula is Formula.NlerpRotation or Formula.SlerpRotation;
        bool flip = isRotation && from.ScaledDot(to) < 0;
        if (flip)
        {
            to = to.Negated();
        }

        if (formula is Formula.Nlerp or Formula.NlerpRotation)
        {
            Nlerp(from, to, t, destination);
            return;
        }

        // A lerp returns the ends exactly, and needs no direction to turn from or plane to turn in.
        bool hasNoArc = from.IsZero || to.IsZero || a.Length == 1;
        if (t is 0 or 1 || hasNoArc)
        {
            Lerp(a, b, signOfB: flip ? -1 : 1, t, destination);
            return;
        }

        // Between values that are meant to be unit, extrapolating the length would only magnify their rounding.
        double lengthT = formula == Formula.SlerpVector ? t : Math.Max(0, Math.Min(t, 1));
        double scale = Math.Max(from.Scale, to.Scale);
        Rotate(from, to, t, ScalarLerp.Lerp(from.LengthIn(scale), to.LengthIn(scale), lengthT), scale, destination);
    }

    /// <summary>
    /// <see cref="Blend"/> for four components that are passed by value. <paramref name="scalarPart"/> is the index of a rotation's
    /// w.
    /// </summary>
    [MethodImpl(Jit.NoInline)]
    public static unsafe TPacked BlendPacked<TPacked, TScalar>(Formula formula, TPacked a, TPacked b, double t, int scalarPart)
        where TPacked : unmanaged
        where TScalar : unmanaged
    {
        if (formula is Formula.NlerpRotation or Formula.SlerpRotation && scalarPart != ScalarPartIndex.Unknown)
        {
            ReplaceZeroWithIdentity((TScalar*)&a, scalarPart);
            ReplaceZeroWithIdentity((TScalar*)&b, scalarPart);
        }

        Blend<TScalar>(formula, new(&a, 4), new(&b, 4), t, new(&a, 4));
        return a;
    }

    [MethodImpl(Jit.NoInline)]
    public static unsafe TPacked NormalizePacked<TPacked, TScalar>(TPacked value, TPacked ifZero)
        where TPacked : unmanaged
        where TScalar : unmanaged => Normalize<TScalar>(new(&value, 4), new(&value, 4)) ? value : ifZero;

    [MethodImpl(Jit.NoInline)]
    public static unsafe double DotPacked<TPacked, TScalar>(TPacked a, TPacked b)
        where TPacked : unmanaged
        where TScalar : unmanaged => Dot<TScalar>(new(&a, 4), new(&b, 4));

    /// <summary>Scales to unit length. Returns false for a zero vector, which stays zero.</summary>
    [MethodImpl(Jit.NoInline)]
    public static bool Normalize<TScalar>(ReadOnlySpan<TScalar> value, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        Polar<TScalar> polar = new(value);
        for (int i = 0; i < value.Length; i++)
        {
            destination[i] = ScalarConvert.Narrow<TScalar>(polar[i]);
        }

        return !polar.IsZero;
    }

    [MethodImpl(Jit.NoInline)]
    public static double Dot<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b)
        where TScalar : unmanaged
    {
        Polar<TScalar> left = new(a), right = new(b);
        return left.ScaledDot(right) * Math.Min(left.Scale, right.Scale) * Math.Max(left.Scale, right.Scale);
    }

    public static double Length(ReadOnlySpan<double> components)
    {
        Polar<double> polar = new(components);
        if (polar.IsFinite)
        {
            return polar.ScaledLength * polar.Scale;
        }

        // Infinity, unless there is a NaN.
        double sum = 0;
        for (int i = 0; i < components.Length; i++)
        {
            sum += Math.Abs(components.At(i));
        }

        return sum;
    }

    /// <summary>A rotation that was never assigned, as in a <c>default</c> pose, is all zeros and stands for no rotation.</summary>
    private static unsafe void ReplaceZeroWithIdentity<TScalar>(TScalar* rotation, int scalarPart)
        where TScalar : unmanaged
    {
        if (new Polar<TScalar>(new ReadOnlySpan<TScalar>(rotation, 4)).IsZero)
        {
            new Span<TScalar>(rotation, 4)[scalarPart] = ScalarConvert.Narrow<TScalar>(1);
        }
    }

    private static void Lerp<TScalar>(ReadOnlySpan<TScalar> a, ReadOnlySpan<TScalar> b, double signOfB, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = ScalarConvert.Narrow<TScalar>(ScalarLerp.Lerp(ScalarConvert.Widen(a.At(i)), signOfB * ScalarConvert.Widen(b.At(i)), t));
        }
    }

    private static void Nlerp<TScalar>(Polar<TScalar> from, Polar<TScalar> to, double t, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        // Only the ratio of the weights matters, so they are scaled to at most 1, where nothing overflows.
        double scale = Math.Max(from.Scale, to.Scale);
        double reach = Math.Max(1, Math.Abs(t));
        double weightA = (1 - t) / reach * from.LengthIn(scale);
        double weightB = t / reach * to.LengthIn(scale);
        double heavier = Math.Max(Math.Abs(weightA), Math.Abs(weightB));
        weightA /= heavier;
        weightB /= heavier;

        CompensatedSum squares = default;
        for (int i = 0; i < destination.Length; i++)
        {
            double component = (weightA * from[i]) + (weightB * to[i]);
            squares.Add(component * component);
        }

        double length = Math.Sqrt(squares.Value);
        if (length > CancellationThreshold)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = ScalarConvert.Narrow<TScalar>(((weightA * from[i]) + (weightB * to[i])) / length);
            }
        }
        else if (from.IsZero || to.IsZero)
        {
            // With one end at zero, every other point on the line has the direction of the other end.
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = ScalarConvert.Narrow<TScalar>(from[i] + to[i]);
            }
        }
        else if (destination.Length == 1)
        {
            // With one component there is no plane to turn in.
            destination[0] = ScalarConvert.Narrow<TScalar>(from[0]);
        }
        else
        {
            // The line between opposite directions passes through zero, so this one point is taken from the arc.
            Rotate(from, to, t, length: 1, scale: 1, destination);
        }
    }

    /// <summary>
    /// Writes the direction at t along the arc, times <c>length·scale</c>. The two factors are apart because their product may
    /// overflow.
    /// </summary>
    private static void Rotate<TScalar>(Polar<TScalar> from, Polar<TScalar> to, double t, double length, double scale, Span<TScalar> destination)
        where TScalar : unmanaged
    {
        Arc<TScalar> arc = new(from, to);
        double angle = t * arc.Angle;
        if (!Ieee754.IsFinite(angle))
        {
            // The product has overflowed, so whole turns are taken out of t first.
            angle = Math.IEEERemainder(t, 2 * Math.PI / arc.Angle) * arc.Angle;
        }

        double cosine = Math.Cos(angle), sine = Math.Sin(angle);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = ScalarConvert.Narrow<TScalar>(((from[i] * cosine) + (arc.Tangent(i) * sine)) * length * scale);
        }
    }
}
