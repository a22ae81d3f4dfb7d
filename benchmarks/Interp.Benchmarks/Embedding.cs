using System.Numerics.Tensors;
using BenchmarkDotNet.Configs;

namespace Interp.Benchmarks;

/// <summary>One vector of 768 components, beside the <see cref="TensorPrimitives"/> calls that compute the same.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Embedding
{
    private const int Length = 768;

    private readonly float[] a = Pairs.Units<float>(1, Length, seed: 1), b = Pairs.Units<float>(1, Length, seed: 2), result = new float[Length];

    [Benchmark(Baseline = true), BenchmarkCategory("Slerp")]
    public void InterpSlerp() => Vectors.Slerp(a, b, Pairs.T, result);

    [Benchmark, BenchmarkCategory("Slerp")]
    public void TensorSlerp()
    {
        float t = Pairs.T, lengthA = TensorPrimitives.Norm(a), lengthB = TensorPrimitives.Norm(b);
        float angle = MathF.Acos(Math.Clamp(TensorPrimitives.Dot(a, b) / (lengthA * lengthB), -1, 1));
        float sine = MathF.Sin(angle), length = float.Lerp(lengthA, lengthB, t);
        (float weightA, float weightB) = sine < 1e-4f ? (1 - t, t) : (MathF.Sin((1 - t) * angle) / sine, MathF.Sin(t * angle) / sine);
        TensorPrimitives.Multiply(a, weightA * length / lengthA, result);
        TensorPrimitives.MultiplyAdd(b, weightB * length / lengthB, result, result);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Nlerp")]
    public void InterpNlerp() => Vectors.Nlerp(a, b, Pairs.T, result);

    [Benchmark, BenchmarkCategory("Nlerp")]
    public void TensorNlerp()
    {
        TensorPrimitives.Lerp(a, b, Pairs.T, result);
        TensorPrimitives.Multiply(result, 1 / TensorPrimitives.Norm(result), result);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Lerp")]
    public void InterpLerp() => Vectors.Lerp(a, b, Pairs.T, result);

    [Benchmark, BenchmarkCategory("Lerp")]
    public void TensorLerp() => TensorPrimitives.Lerp(a, b, Pairs.T, result);
}
