using System.ComponentModel;

namespace Interp.CompilerServices;

/// <summary>A double tuple of up to four components, padded with zeros.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Double4(double x, double y, double z, double w)
{
    /// <summary>The first component.</summary>
    public double X { get; } = x;

    /// <summary>The second component.</summary>
    public double Y { get; } = y;

    /// <summary>The third component.</summary>
    public double Z { get; } = z;

    /// <summary>The fourth component; of a rotation, the scalar part.</summary>
    public double W { get; } = w;
}
