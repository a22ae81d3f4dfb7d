namespace Interp.Kernels.Loops;

/// <summary>Moves a block of tuples of one dimension between memory and registers.</summary>
internal unsafe interface ILayout<TScalar, TTuples, TVector>
    where TScalar : unmanaged
{
    int Dimension { get; }

    TTuples Load(TScalar* source);

    /// <summary>Loads one t for each tuple, in the order that <typeparamref name="TTuples"/> keeps them.</summary>
    TVector LoadT(TScalar* source);

    void Store(TTuples tuples, TScalar* destination);
}
