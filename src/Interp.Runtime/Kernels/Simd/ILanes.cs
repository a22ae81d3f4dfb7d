namespace Interp.Kernels.Simd;

/// <summary>
/// The arithmetic of one vector width. Formulas are written against this once, and the JIT compiles a copy for each
/// implementation. Implementations are empty structs, since netstandard has no static abstract members.
/// </summary>
internal unsafe interface ILanes<TVector>
    where TVector : unmanaged
{
    int Count { get; }

    /// <summary>Whether results are stored as floats, so that the shorter, less accurate slerp polynomials are enough.</summary>
    bool IsSingle { get; }

    TVector Create(double value);

    TVector Load(void* source);

    void Store(TVector value, void* destination);

    TVector Add(TVector x, TVector y);

    TVector Subtract(TVector x, TVector y);

    TVector Multiply(TVector x, TVector y);

    TVector Divide(TVector x, TVector y);

    /// <summary><c>x·y + addend</c>, fused where the hardware can.</summary>
    TVector MultiplyAdd(TVector x, TVector y, TVector addend);

    TVector Negate(TVector x);

    TVector Sqrt(TVector x);

    TVector Abs(TVector x);

    /// <summary>Negates <paramref name="value"/> in the lanes where <paramref name="sign"/> is negative. Either result is allowed for -0.</summary>
    TVector FlipSign(TVector value, TVector sign);

    /// <summary><c>x &lt; y ? less : otherwise</c> in each lane.</summary>
    TVector SelectIfLess(TVector x, TVector y, TVector less, TVector otherwise);

    /// <summary>Whether no lane is NaN.</summary>
    bool AllNumbers(TVector x);

    /// <summary>Whether every lane is in [low, high]; false for NaN.</summary>
    bool AllInRange(TVector x, double low, double high);

    double Sum(TVector x);

    /// <summary>Rearranges lanes as a <see cref="Permutation"/> says.</summary>
    TVector Permute(TVector x, TVector permutation);

    /// <summary>Encodes which lane each lane is taken from.</summary>
    TVector Permutation(ReadOnlySpan<int> sources);

    /// <summary>
    /// The sum of each four neighbouring lanes of four vectors. The sums come in block order, which is whichever
    /// order is cheapest at this width.
    /// </summary>
    TVector SumFours(TVector v0, TVector v1, TVector v2, TVector v3);

    /// <summary>
    /// Broadcasts one number per tuple, given in block order, to that tuple's four lanes. <paramref name="vector"/> is 0 to 3, and
    /// chooses which of the four vectors of <see cref="SumFours"/> the result lines up with.
    /// </summary>
    TVector RepeatFours(TVector x, int vector);

    /// <summary>Puts one number per tuple, given in memory order, into block order.</summary>
    TVector ToBlockOrder(TVector x);
}
