namespace Interp.Runtime.Tests;

/// <summary>An unevaluated sum of two doubles: about 31 digits, enough to judge an error of 1e-15.</summary>
internal readonly record struct Wide(double High, double Low)
{
    public static implicit operator Wide(double value) => new(value, 0);

    public static Wide operator -(Wide x) => new(-x.High, -x.Low);

    public static Wide operator -(Wide x, Wide y) => x + -y;

    public static Wide operator +(Wide x, Wide y)
    {
        double sum = x.High + y.High, part = sum - x.High;
        return Renormalize(sum, (x.High - (sum - part)) + (y.High - part) + x.Low + y.Low);
    }

    public static Wide operator *(Wide x, Wide y)
    {
        double product = x.High * y.High;
        return Renormalize(product, Math.FusedMultiplyAdd(x.High, y.High, -product) + (x.High * y.Low) + (x.Low * y.High));
    }

    public static Wide operator /(Wide x, Wide y)
    {
        double first = x.High / y.High;
        return Renormalize(first, (x - (y * first)).High / y.High);
    }

    public Wide Sqrt()
    {
        double root = Math.Sqrt(High);
        return root == 0 ? 0 : Renormalize(root, (this - ((Wide)root * root)).High / (2 * root));
    }

    private static Wide Renormalize(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }
}
