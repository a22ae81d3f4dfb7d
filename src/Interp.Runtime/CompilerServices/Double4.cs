using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Simd;

namespace Interp.CompilerServices;

/// <summary>A double tuple of up to four components, padded with zeros.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Double4
{
    internal readonly AosBlock<double, OneLane<double>> Lanes;

    /// <summary>Takes the components in order.</summary>
    [MethodImpl(Jit.Inline)]
    public Double4(double x, double y, double z, double w) => Lanes = new(x, y, z, w);

    [MethodImpl(Jit.Inline)]
    internal Double4(AosBlock<double, OneLane<double>> lanes) => Lanes = lanes;

    /// <summary>The first component.</summary>
    public double X => Lanes.V0;

    /// <summary>The second component.</summary>
    public double Y => Lanes.V1;

    /// <summary>The third component.</summary>
    public double Z => Lanes.V2;

    /// <summary>The fourth component; of a rotation, the scalar part.</summary>
    public double W => Lanes.V3;
}
