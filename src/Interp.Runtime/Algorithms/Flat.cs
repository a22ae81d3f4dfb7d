using System.Runtime.InteropServices;
using Interp.CompilerServices;
using Interp.Kernels;

namespace Interp.Algorithms;

/// <summary>Operations on one channel of a flat form.</summary>
internal static class Flat
{
    public static bool IsUnit(InterpolationKind kind) => kind is InterpolationKind.Direction or InterpolationKind.Rotation;

    public static bool IsFinite(Span<double> components)
    {
        foreach (double component in components)
        {
            if (!Storage.IsFinite(component))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Rewrites a rotation or an angle as its equivalent nearest to <paramref name="reference"/>, after which it can
    /// be blended like a plain vector. Returns whether a rotation was negated.
    /// </summary>
    public static bool Align(InterpolationKind kind, ReadOnlySpan<double> reference, Span<double> value)
    {
        if (kind is InterpolationKind.Degrees or InterpolationKind.Radians)
        {
            double turn = kind == InterpolationKind.Degrees ? Angles.DegreesPerTurn : Angles.RadiansPerTurn;
            for (int i = 0; i < value.Length; i++)
            {
                value[i] = Angles.Nearest(reference.At(i), value[i], turn);
            }
        }
        else if (kind == InterpolationKind.Rotation && PackedTuples.Dot(AsFour(reference), AsFour(value)) < 0)
        {
            Scale(value, -1);
            return true;
        }

        return false;
    }

    /// <summary>Overwrites <paramref name="b"/>.</summary>
    public static double Distance(InterpolationKind kind, ReadOnlySpan<double> a, Span<double> b)
    {
        Align(kind, a, b);
        if (IsUnit(kind))
        {
            return kind == InterpolationKind.Rotation ? Math.Min(2 * Angle(a, b), Math.PI) : Angle(a, b);
        }

        for (int i = 0; i < b.Length; i++)
        {
            b[i] -= a.At(i);
        }

        return Length(b);
    }

    public static double Length(ReadOnlySpan<double> components)
    {
        Polar<double> polar = new(components);
        return polar.ScaledLength * polar.Scale;
    }

    public static void Scale(Span<double> components, double factor)
    {
        foreach (ref double component in components)
        {
            component *= factor;
        }
    }

    /// <summary>Blends without a flip. The destination may be either input.</summary>
    public static void Blend(TupleBlend blend, ReadOnlySpan<double> a, ReadOnlySpan<double> b, double t, Span<double> destination)
    {
        if (blend == TupleBlend.SlerpDirection && a.Length == 4)
        {
            MemoryMarshal.Cast<double, Double4>(destination)[0] = PackedTuples.SlerpDirection(AsFour(a), AsFour(b), t);
        }
        else if (blend == TupleBlend.Lerp && a.Length == 1)
        {
            // As in the generated Lerp, a lone number may be infinite.
            destination[0] = Scalars.Lerp(a.At(0), b.At(0), t);
        }
        else
        {
            LongTuples.Blend(blend, a, b, t, destination);
        }
    }

    /// <summary>A zero vector is at no angle to anything, as its dot product says, which also passes on a NaN.</summary>
    private static double Angle(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Polar<double> from = new(a), to = new(b);
        return from.IsZero || to.IsZero ? Math.Abs(LongTuples.Dot(a, b)) : new Arc<double>(from, to).Angle;
    }

    private static Double4 AsFour(ReadOnlySpan<double> components) => MemoryMarshal.Cast<double, Double4>(components).At(0);
}
