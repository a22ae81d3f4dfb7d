namespace Interp.Kernels.Formulas;

/// <summary>The ways in which two tuples are blended. The public <c>TupleBlend</c> gives generated code the same values.</summary>
internal enum Formula
{
    /// <summary><c>a + t(b − a)</c> in each component.</summary>
    Lerp = 0,

    /// <summary>Lerp, normalised.</summary>
    Nlerp = 1,

    /// <summary>The direction along the arc, the length linear.</summary>
    SlerpVector = 2,

    /// <summary>Along the arc between unit vectors.</summary>
    SlerpDirection = 3,

    /// <summary>Nlerp, after negating b if <c>a·b</c> is negative, so that it takes the shorter arc.</summary>
    NlerpRotation = 4,

    /// <summary>Slerp, after negating b if <c>a·b</c> is negative, so that it takes the shorter arc.</summary>
    SlerpRotation = 5,
}
