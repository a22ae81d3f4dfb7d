using Interp.Kernels.Arithmetic;
using Interp.Kernels.Memory;

namespace Interp.Kernels.Formulas;

/// <summary>A view of a tuple as a direction and a length, which no finite input can overflow or underflow.</summary>
internal readonly ref struct Polar<TScalar>
    where TScalar : unmanaged
{
    private const long ExponentBits = 0x7FF0_0000_0000_0000;
    private const double SmallestNormal = 2.2250738585072014e-308;

    private readonly ReadOnlySpan<TScalar> components;
    private readonly double inverseScale;
    private readonly double divisor;

    public Polar(ReadOnlySpan<TScalar> components)
    {
        this.components = components;
        long largestExponent = 0;
        for (int i = 0; i < components.Length; i++)
        {
            largestExponent = Math.Max(largestExponent, Ieee754.ToBits(ScalarConvert.Widen(components.At(i))) & ExponentBits);
        }

        Scale = Math.Max(Ieee754.FromBits(largestExponent), SmallestNormal);
        inverseScale = 1 / Scale;

        CompensatedSum squares = default;
        for (int i = 0; i < components.Length; i++)
        {
            squares.Add(Scaled(i) * Scaled(i));
        }

        ScaledLength = Math.Sqrt(squares.Value);
        divisor = ScaledLength == 0 ? 1 : ScaledLength;
    }

    private Polar(Polar<TScalar> other)
    {
        this = other;
        divisor = -other.divisor;
    }

    public int Count => components.Length;

    /// <summary>A power of two near the largest component, so that dividing by it is exact.</summary>
    public double Scale { get; }

    /// <summary>The length in units of <see cref="Scale"/>.</summary>
    public double ScaledLength { get; }

    public bool IsZero => ScaledLength == 0;

    public bool IsFinite => Ieee754.IsFinite(Scale);

    /// <summary>A component of the direction; zero for a zero tuple.</summary>
    public double this[int index] => Scaled(index) / divisor;

    public Polar<TScalar> Negated() => new(this);

    /// <summary>The length in units of a scale at least as large as this one's.</summary>
    public double LengthIn(double scale) => ScaledLength * (Scale / scale);

    /// <summary>The dot product of the stored tuples in units of the two scales. Products that cancel give exactly zero.</summary>
    public double ScaledDot(Polar<TScalar> other)
    {
        CompensatedSum products = default;
        for (int i = 0; i < Count; i++)
        {
            products.Add(Scaled(i) * other.Scaled(i));
        }

        return products.Value;
    }

    private double Scaled(int index) => ScalarConvert.Widen(components.At(index)) * inverseScale;
}
