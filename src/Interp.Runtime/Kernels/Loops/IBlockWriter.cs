namespace Interp.Kernels.Loops;

/// <summary>Writes a run of consecutive blocks.</summary>
internal unsafe interface IBlockWriter<TScalar, TBlock>
    where TScalar : unmanaged
{
    /// <summary>Hints that the block at this address will be read soon.</summary>
    void Prefetch(TScalar* source);

    void Store(TBlock block, TScalar* destination);

    /// <summary>Completes a run that ends at this address.</summary>
    void Finish(TScalar* end);
}
