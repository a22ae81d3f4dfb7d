namespace Interp.Benchmarks;

/// <summary>Float quaternion nlerp.</summary>
public class RotationNlerp
{
    private readonly Pairs<Quat> interp = Pairs.OfFloats<Quat>();
    private readonly Pairs<NumericsQuat> numerics = Pairs.OfFloats<NumericsQuat>();
    private readonly Pairs<MonoGameQuat> monoGame = Pairs.OfFloats<MonoGameQuat>();
    private readonly Pairs<StrideQuat> stride = Pairs.OfFloats<StrideQuat>();
    private readonly Pairs<SilkQuat> silk = Pairs.OfFloats<SilkQuat>();

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Each<Nlerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => Quat.Nlerp(interp.A, interp.B, Pairs.T, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Numerics() => numerics.Each<Nlerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void MonoGame() => monoGame.Each<Nlerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Stride() => stride.Each<Nlerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Silk() => silk.Each<Nlerp>();
}
