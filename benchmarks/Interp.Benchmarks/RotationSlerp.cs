namespace Interp.Benchmarks;

/// <summary>Float quaternion slerp.</summary>
public class RotationSlerp
{
    private readonly Pairs<Quat> interp = Pairs.OfFloats<Quat>();
    private readonly Pairs<NumericsQuat> numerics = Pairs.OfFloats<NumericsQuat>();
    private readonly Pairs<GodotQuat> godot = Pairs.OfFloats<GodotQuat>();
    private readonly Pairs<MonoGameQuat> monoGame = Pairs.OfFloats<MonoGameQuat>();
    private readonly Pairs<StrideQuat> stride = Pairs.OfFloats<StrideQuat>();
    private readonly Pairs<SilkQuat> silk = Pairs.OfFloats<SilkQuat>();
    private readonly float[] times = [.. Enumerable.Range(0, Pairs.Count).Select(i => (float)i / Pairs.Count)];

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => Quat.Slerp(interp.A, interp.B, Pairs.T, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpanEachT() => Quat.Slerp(interp.A, interp.B, times, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Numerics() => numerics.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Godot() => godot.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void MonoGame() => monoGame.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Stride() => stride.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Silk() => silk.Each<Slerp>();
}
