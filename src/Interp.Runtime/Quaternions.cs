using System.Numerics;

namespace Interp;

/// <summary>Interpolates <see cref="Quaternion"/> values.</summary>
[InterpolatorFor(typeof(Quaternion))]
public static partial class Quaternions;
