namespace Interp.Runtime.Tests;

/// <summary>Plain vector arithmetic on arrays.</summary>
internal static class Arrays
{
    public static double[] Times(this double[] a, double factor) => Array.ConvertAll(a, x => x * factor);

    public static double[] Plus(this double[] a, double[] b)
    {
        double[] sum = new double[a.Length];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = a[i] + b[i];
        }

        return sum;
    }

    public static double[] Minus(this double[] a, double[] b) => a.Plus(b.Times(-1));

    public static double Dot(this double[] a, double[] b) => Exact.Dot(a, b).High;

    public static double Norm(this double[] a) => Math.Sqrt(a.Dot(a));

    public static double[] Normalized(this double[] a)
    {
        double norm = a.Norm();
        return Array.ConvertAll(a, x => x / norm);
    }

    /// <summary>Kahan's formula, accurate at every angle.</summary>
    public static double AngleTo(this double[] a, double[] b) =>
        2 * Math.Atan2(a.Normalized().Minus(b.Normalized()).Norm(), a.Normalized().Plus(b.Normalized()).Norm());

    public static double[] Components(this QuatD q) => [q.X, q.Y, q.Z, q.W];

    public static double[] Components(this Vec3D v) => [v.X, v.Y, v.Z];

    public static double[] Components(this Dir3D v) => [v.X, v.Y, v.Z];

    public static double[] Components(this (double, double, double) v) => [v.Item1, v.Item2, v.Item3];
}
