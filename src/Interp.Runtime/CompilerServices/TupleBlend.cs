using System.ComponentModel;
using Interp.Kernels.Formulas;

namespace Interp.CompilerServices;

/// <summary>The distinct ways in which two tuples are blended.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum TupleBlend
{
    /// <summary>Per component.</summary>
    Lerp = Formula.Lerp,

    /// <summary>Lerp, normalised.</summary>
    Nlerp = Formula.Nlerp,

    /// <summary>The direction along the arc, the length linear.</summary>
    SlerpVector = Formula.SlerpVector,

    /// <summary>Along the arc between unit vectors.</summary>
    SlerpDirection = Formula.SlerpDirection,

    /// <summary>Nlerp, after negating b if <c>a·b</c> is negative, so that it takes the shorter arc.</summary>
    NlerpRotation = Formula.NlerpRotation,

    /// <summary>Slerp, after negating b if <c>a·b</c> is negative, so that it takes the shorter arc.</summary>
    SlerpRotation = Formula.SlerpRotation,
}
