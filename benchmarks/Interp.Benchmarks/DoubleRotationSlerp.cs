namespace Interp.Benchmarks;

/// <summary>Double quaternion slerp. Of the peers, only Silk.NET has one.</summary>
public class DoubleRotationSlerp
{
    private readonly Pairs<QuatD> interp = Pairs.OfDoubles<QuatD>();
    private readonly Pairs<SilkQuatD> silk = Pairs.OfDoubles<SilkQuatD>();

    [Benchmark(OperationsPerInvoke = Pairs.Count, Baseline = true)]
    public void InterpScalar() => interp.Each<Slerp>();

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void InterpSpan() => QuatD.Slerp(interp.A, interp.B, Pairs.T, interp.Results);

    [Benchmark(OperationsPerInvoke = Pairs.Count)]
    public void Silk() => silk.Each<Slerp>();
}
