namespace Interp.Runtime.Tests;

/// <summary>The textbook formulas in extended precision. They share no code, and no method, with the kernels.</summary>
internal static class Exact
{
    /// <summary>The Taylor coefficients of sin(x)/x in x², enough for |x| up to 2π.</summary>
    private static readonly Wide[] SincSeries = Series(22);

    public static Wide Dot(double[] a, double[] b)
    {
        Wide sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += (Wide)a[i] * b[i];
        }

        return sum;
    }

    public static double[] Lerp(double[] a, double[] b, double t) => Combine(a, (Wide)1 - t, b, t);

    public static double[] Flipped(InterpolationKind kind, double[] a, double[] b) => kind == InterpolationKind.Rotation && a.Dot(b) < 0 ? b.Times(-1) : b;

    public static double[] Blend(string method, InterpolationKind kind, double[] a, double[] b, double t) => method switch
    {
        "Lerp" => Lerp(a, b, t),
        "Nlerp" => Lerp(a, Flipped(kind, a, b), t).Normalized(),
        _ => Slerp(kind, a, b, t),
    };

    /// <summary><c>a·sin((1−t)θ)/sin θ + b·sin(tθ)/sin θ</c>; for a vector, on the directions, times the lerped length.</summary>
    public static double[] Slerp(InterpolationKind kind, double[] a, double[] b, double t)
    {
        b = Flipped(kind, a, b);
        Wide lengthA = Dot(a, a).Sqrt(), lengthB = Dot(b, b).Sqrt(), share = (Wide)1 - t;
        Wide angle = Angle(Dot(a, b) / (lengthA * lengthB));
        Wide whole = Sinc(angle), weightA = share * Sinc(share * angle) / whole, weightB = t * Sinc(t * angle) / whole;
        if (kind != InterpolationKind.Vector)
        {
            return Combine(a, weightA, b, weightB);
        }

        Wide length = (share * lengthA) + (t * lengthB);
        return Combine(a, weightA * length / lengthA, b, weightB * length / lengthB);
    }

    /// <summary>One Newton step on <c>sin(θ/2) = √((1 − cos θ)/2)</c> doubles the digits of the library's arcsine.</summary>
    private static Wide Angle(Wide cosine)
    {
        Wide square = (1 - cosine) * 0.5;
        Wide halfSine = square.High <= 0 ? 0 : square.Sqrt();
        double guess = Math.Asin(Math.Clamp(halfSine.High, 0, 1));
        return 2 * (guess + ((halfSine - (guess * Sinc(guess))) / Math.Cos(guess)));
    }

    private static Wide Sinc(Wide x)
    {
        Wide square = x * x, sum = 0;
        for (int i = square.High < 2.5 ? 11 : SincSeries.Length - 1; i >= 0; i--)
        {
            sum = (sum * square) + SincSeries[i];
        }

        return sum;
    }

    private static double[] Combine(double[] a, Wide weightA, double[] b, Wide weightB)
    {
        double[] result = new double[a.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = ((a[i] * weightA) + (b[i] * weightB)).High;
        }

        return result;
    }

    private static Wide[] Series(int terms)
    {
        Wide[] series = new Wide[terms];
        series[0] = 1;
        for (int i = 1; i < terms; i++)
        {
            series[i] = -series[i - 1] / (2.0 * i * ((2 * i) + 1));
        }

        return series;
    }
}
