namespace Interp.Benchmarks;

/// <summary>Lerp between vectors in 3D.</summary>
public class VectorLerp
{
    private readonly Pairs<Vec3> interp = Pairs.OfFloats<Vec3>();
    private readonly Pairs<NumericsVec3> numerics = Pairs.OfFloats<NumericsVec3>();
    private readonly Pairs<GodotVec3> godot = Pairs.OfFloats<GodotVec3>();
    private readonly Pairs<MonoGameVec3> monoGame = Pairs.OfFloats<MonoGameVec3>();
    private readonly Pairs<StrideVec3> stride = Pairs.OfFloats<StrideVec3>();
    private readonly Pairs<SilkVec3> silk = Pairs.OfFloats<SilkVec3>();

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Each<Lerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => Vec3.Lerp(interp.A, interp.B, Pairs.T, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Numerics() => numerics.Each<Lerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Godot() => godot.Each<Lerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void MonoGame() => monoGame.Each<Lerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Stride() => stride.Each<Lerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Silk() => silk.Each<Lerp>();
}
