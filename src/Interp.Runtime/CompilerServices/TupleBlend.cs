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

    /// <summary>Flip, lerp, normalised.</summary>
    NlerpRotation = Formula.NlerpRotation,

    /// <summary>Flip, along the arc.</summary>
    SlerpRotation = Formula.SlerpRotation,
}
