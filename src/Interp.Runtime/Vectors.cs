using System.Numerics;

namespace Interp;

/// <summary>Interpolates <see cref="Vector2"/>, <see cref="Vector3"/> and <see cref="Vector4"/> values, and vectors of any length held in spans.</summary>
[InterpolatorFor(typeof(Vector2))]
[InterpolatorFor(typeof(Vector3))]
[InterpolatorFor(typeof(Vector4))]
public static partial class Vectors;
