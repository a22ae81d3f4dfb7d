namespace Interp.Analyzers.Facts.Probes;

/// <summary>Arithmetic on the numbers of a <see cref="Probe"/>, in which a scalar is a tuple of one.</summary>
internal static class Tuples
{
    public static double[] Axis(int index, int dimension) => [.. Enumerable.Range(0, dimension).Select(axis => axis == index ? 1.0 : 0)];

    public static double[] Scale(double[] tuple, double factor) => Map(tuple, component => component * factor);

    public static double[] Sum(double[] left, double[] right)
    {
        double[] sum = new double[Math.Min(left.Length, right.Length)];
        for (int index = 0; index < sum.Length; index++)
        {
            sum[index] = left[index] + right[index];
        }

        return sum;
    }

    public static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int index = 0; index < Math.Min(left.Length, right.Length); index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    public static double Length(double[] tuple) => Math.Sqrt(Dot(tuple, tuple));

    public static double Distance(double[] left, double[] right) => Length(Sum(left, Scale(right, -1)));

    public static double[] Map(double[] tuple, Func<double, double> function) => Array.ConvertAll(tuple, component => function(component));

    /// <summary>Applies a function to each component, repeating any scalar; null if the dimensions disagree.</summary>
    public static double[]? Map(double[][] operands, Func<double[], double> function)
    {
        double[] result = new double[operands.Max(operand => operand.Length)];
        double[] components = new double[operands.Length];
        for (int index = 0; index < result.Length; index++)
        {
            for (int position = 0; position < operands.Length; position++)
            {
                double[] operand = operands[position];
                if (operand.Length != 1 && operand.Length != result.Length)
                {
                    return null;
                }

                components[position] = operand[index % operand.Length];
            }

            result[index] = function(components);
        }

        return result;
    }
}
