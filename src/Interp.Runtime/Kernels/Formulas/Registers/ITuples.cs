namespace Interp.Kernels.Formulas;

/// <summary>
/// One or more tuples of four components, held in registers. A <typeparamref name="TVector"/> holds one number for
/// each tuple: a dot product, a weight, a t.
/// </summary>
internal interface ITuples<TSelf, TVector>
    where TSelf : struct, ITuples<TSelf, TVector>
{
    TSelf Add(TSelf other);

    TSelf Subtract(TSelf other);

    TSelf Scale(TVector factor);

    TSelf Divide(TVector divisor);

    /// <summary><c>this·factor + addend</c>.</summary>
    TSelf ScaleAdd(TVector factor, TSelf addend);

    /// <summary>
    /// Each tuple's dot product. It uses no fused multiply-add, so that products which cancel give exactly zero and every width
    /// agrees on the sign.
    /// </summary>
    TVector Dot(TSelf other);

    /// <summary>This where t &lt; 0.5, else <paramref name="b"/>.</summary>
    TSelf SelectNearerEnd(TSelf b, TVector t);

    /// <summary>Lerps each component. False when a result is not finite.</summary>
    bool TryLerp(TSelf b, TVector t, out TSelf result);

    /// <summary>Whether each tuple's number is in [low, high], where low is not negative. False for NaN; either for -0.</summary>
    bool AllInRange(TVector numbers, double low, double high);

    /// <summary>The weights of <see cref="SlerpWeights{TVector, TLanes}"/>, computed in the way that suits this layout.</summary>
    void ComputeWeights(TVector x, TVector t, out TVector weightAMinusOne, out TVector weightB);
}
