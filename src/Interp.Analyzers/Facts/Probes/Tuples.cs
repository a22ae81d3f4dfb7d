namespace Interp.Analyzers.Facts.Probes;

/// <summary>Arithmetic on the numbers of a <see cref="Probe"/>, in which a scalar is a tuple of one.</summary>
internal static class Tuples
{
    public static double[] Axis(int index, int dimension) => [.. Enumerable.Range(0, dimension).Select(axis => axis == index ? 1.0 : 0)];

    public static double[] Scale(double[] tuple, double factor) => Map(tuple, component => component * factor);

    public static double[] Sum(double[] left, double[] right) => [.. left.Zip(right, (a, b) => a + b)];

    public static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    public static double Length(double[] tuple) => Math.Sqrt(Dot(tuple, tuple));

    public static double Distance(double[] left, double[] right) => Length(Sum(left, Scale(right, -1)));

    public static double[] Map(double[] tuple, Func<double, double> function) => Array.ConvertAll(tuple, component => function(component));

    /// <summary>Applies a function to each component, repeating any scalar; null if the dimensions disagree.</summary>
    public static double[]? Map(double[][] operands, Func<double[], double> function)
    {
        int dimension = operands.Max(operand => operand.Length);
        if (operands.Any(operand => operand.Length != 1 && operand.Length != dimension))
        {
            return null;
        }

        double[] ComponentsAt(int index) => Array.ConvertAll(operands, operand => operand[index % operand.Length]);
        return [.. Enumerable.Range(0, dimension).Select(ComponentsAt).Select(function)];
    }
}
