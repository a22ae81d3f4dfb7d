namespace Interp.Benchmarks;

/// <summary>Float quaternion slerp where each call waits for the one before, as in a filter.</summary>
public class RotationSlerpLatency
{
    private readonly Pairs<Quat> interp = Pairs.OfFloats<Quat>();
    private readonly Pairs<NumericsQuat> numerics = Pairs.OfFloats<NumericsQuat>();
    private readonly Pairs<GodotQuat> godot = Pairs.OfFloats<GodotQuat>();
    private readonly Pairs<MonoGameQuat> monoGame = Pairs.OfFloats<MonoGameQuat>();
    private readonly Pairs<StrideQuat> stride = Pairs.OfFloats<StrideQuat>();
    private readonly Pairs<SilkQuat> silk = Pairs.OfFloats<SilkQuat>();

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Chain<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Numerics() => numerics.Chain<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Godot() => godot.Chain<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void MonoGame() => monoGame.Chain<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Stride() => stride.Chain<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Silk() => silk.Chain<Slerp>();
}
