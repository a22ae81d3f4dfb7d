namespace Interp;

/// <summary>Interpolates plain <see cref="float"/> and <see cref="double"/> values.</summary>
[InterpolatorFor(typeof(float))]
[InterpolatorFor(typeof(double))]
public static partial class Numbers;
