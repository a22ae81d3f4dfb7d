using Interp.Kernels.Arithmetic;

namespace Interp.Kernels.Formulas;

/// <summary>A sum whose error does not grow with the number of terms (Knuth's two-sum).</summary>
internal struct CompensatedSum
{
    private double sum;
    private double compensation;

    public readonly double Value => Ieee754.IsFinite(sum) ? sum + compensation : sum;

    public void Add(double term)
    {
        double next = sum + term;
        double taken = next - sum;
        compensation += (sum - (next - taken)) + (term - taken);
        sum = next;
    }
}
