namespace Interp.Benchmarks.Mono;

/// <summary>One comparison: two loops that each compute the same <see cref="Inputs.Count"/> results.</summary>
internal sealed class Row(string name, Action interp, Action peer, Action check)
{
    public string Name => name;

    public Action Interp => interp;

    public Action Peer => peer;

    public static Row Of<T>(string name, Action interp, Action peer, T[] results, Func<T, T, double> difference) =>
        new(name, interp, peer, () => Agreement.Require(peer, interp, results, difference));

    /// <summary>Throws if the loops' results differ.</summary>
    public void Check() => check();
}
