using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <inheritdoc cref="InterpolationKind.Degrees" />
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DegreesKind : INumberKind
{
    double INumberKind.Align(double reference, double value) => Angles.Nearest(reference, value, Angles.DegreesPerTurn);

    double INumberKind.BlendAligned(double a, double b, double t) => ScalarLerp.Lerp(a, b, t);

    double INumberKind.CommonOrigin(double origin, double value) => origin;

    double INumberKind.Difference(double origin, double value) => value - origin;

    double INumberKind.Advance(double origin, double step) => origin + step;

    bool INumberKind.SharesSteps(double origin, double other) => true;

    double INumberKind.Finish(double value, double target) => Angles.WithinATurn(target, value, Angles.DegreesPerTurn);
}

/// <inheritdoc cref="InterpolationKind.Radians" />
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RadiansKind : INumberKind
{
    double INumberKind.Align(double reference, double value) =>
        AreHalfATurnApartAsFloats(reference, value) ? value : Angles.Nearest(reference, value, Angles.RadiansPerTurn);

    double INumberKind.BlendAligned(double a, double b, double t) => ScalarLerp.Lerp(a, b, t);

    double INumberKind.CommonOrigin(double origin, double value) => origin;

    double INumberKind.Difference(double origin, double value) => value - origin;

    double INumberKind.Advance(double origin, double step) => origin + step;

    bool INumberKind.SharesSteps(double origin, double other) => true;

    double INumberKind.Finish(double value, double target) => Angles.WithinATurn(target, value, Angles.RadiansPerTurn);

    /// <summary><c>MathF.PI</c> is slightly more than π, and still meant as half a turn, which goes the way it is written.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool AreHalfATurnApartAsFloats(double a, double b) => (float)Math.Abs(b - a) == (float)Math.PI && (float)a == a && (float)b == b;
}
