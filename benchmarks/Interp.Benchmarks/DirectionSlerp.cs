namespace Interp.Benchmarks;

/// <summary>Slerp between unit vectors in 3D. Of the peers, only Godot has one.</summary>
public class DirectionSlerp
{
    private readonly Pairs<Dir3> interp = Pairs.OfFloats<Dir3>();
    private readonly Pairs<GodotVec3> godot = Pairs.OfFloats<GodotVec3>();

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => Dir3.Slerp(interp.A, interp.B, Pairs.T, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Godot() => godot.Each<Slerp>();
}
