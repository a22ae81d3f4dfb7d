using Interp.Kernels.Arithmetic;

namespace Interp.Kinds;

/// <summary>The first number if it is finite, else the second.</summary>
internal readonly struct FiniteOr : INumberFunction
{
    public double Apply(double x, double y) => Ieee754.IsFinite(x) ? x : y;
}

/// <summary>The first number, unless the second is NaN.</summary>
internal readonly struct UnlessNaN : INumberFunction
{
    public double Apply(double x, double y) => Ieee754.IsNaN(y) ? y : x;
}
