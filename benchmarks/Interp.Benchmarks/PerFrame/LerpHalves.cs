using System.Numerics.Tensors;

namespace Interp.Benchmarks.PerFrame;

/// <summary>One vector of 768 <see cref="Half"/> components.</summary>
public class LerpHalves
{
    private const int Length = 768;

    /// <summary>A few roundings of a component, which is about 1/√768.</summary>
    private const double Tolerance = 3e-4;

    private readonly Half[] a = Unit(seed: 1), b = Unit(seed: 2), result = new Half[Length];

    [GlobalSetup]
    public void Check() => Agreement.Require(Tensors, Interp, result, (x, y) => Math.Abs((double)x - (double)y), Tolerance);

    [Benchmark(Baseline = true)]
    public void Tensors() => TensorPrimitives.Lerp<Half>(a, b, (Half)Pairs.T, result);

    [Benchmark]
    public void Interp() => Vectors.Lerp(a, b, Pairs.T, result);

    private static Half[] Unit(int seed) => Array.ConvertAll(Pairs.Units<float>(1, Length, seed), value => (Half)value);
}
