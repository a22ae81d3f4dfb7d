namespace Interp.Kernels.Formulas;

/// <summary>The distinct ways in which two tuples are blended. <c>TupleBlend</c> shows generated code the same values.</summary>
internal enum Formula
{
    /// <summary>Per component.</summary>
    Lerp = 0,

    /// <summary>Lerp, normalised.</summary>
    Nlerp = 1,

    /// <summary>The direction along the arc, the length linear.</summary>
    SlerpVector = 2,

    /// <summary>Along the arc between unit vectors.</summary>
    SlerpDirection = 3,

    /// <summary>Flip, lerp, normalised.</summary>
    NlerpRotation = 4,

    /// <summary>Flip, along the arc.</summary>
    SlerpRotation = 5,
}
