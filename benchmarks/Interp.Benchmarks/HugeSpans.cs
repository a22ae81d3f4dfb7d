using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Interp.Benchmarks;

/// <summary>Rotation slerp on far more than the caches hold, beside the cheapest thing that moves the same memory.</summary>
public class HugeSpans
{
    private const int Count = 10_000_000;

    private readonly Lazy<Pairs<Quat>> pairs = new(() => Pairs.OfFloats<Quat>(Count));

    [Benchmark(OperationsPerInvoke = Count)]
    public void InterpSpan() => Quat.Slerp(pairs.Value.A, pairs.Value.B, Pairs.T, pairs.Value.Results);

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public void TensorPrimitivesAdd() => TensorPrimitives.Add(Floats(pairs.Value.A), Floats(pairs.Value.B), Floats(pairs.Value.Results));

    [GlobalSetup]
    public void Fill() => Array.Fill(pairs.Value.Results, default);

    private static Span<float> Floats(Quat[] values) => MemoryMarshal.Cast<Quat, float>(values.AsSpan());
}
