using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;

namespace Interp.Kinds;

/// <summary>The kinds <c>Step</c> and <c>Nearest</c>, which take a value whole from one end, and the adjustments to t that they need.</summary>
internal static class Stepping
{
    private const float JustBelowHalf = 0.49999997f;
    private const float JustBelowOne = 0.99999994f;

    /// <summary>Whether stepped state is taken from b.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool HasStepped(double t) => t >= 1;

    /// <inheritdoc cref="InterpolationKind.Step" />
    [MethodImpl(Jit.Inline)]
    public static T Step<T>(T a, T b, double t) => HasStepped(t) ? b : a;

    /// <inheritdoc cref="InterpolationKind.Nearest" />
    [MethodImpl(Jit.Inline)]
    public static T Nearest<T>(T a, T b, double t) => t >= 0.5 ? b : a;

    /// <summary>Clamps t to [0, 1]. NaN is kept, so that it shows in the result.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Clamp(double t) => t < 0 ? 0 : (t > 1 ? 1 : t);

    /// <inheritdoc cref="Clamp(double)" />
    [MethodImpl(Jit.Inline)]
    public static float Clamp(float t) => t < 0 ? 0 : (t > 1 ? 1 : t);

    /// <summary>Clamps an eased t to [0, 1), so that stepped members do not change before a segment ends, even if its easing overshoots.</summary>
    [MethodImpl(Jit.Inline)]
    public static double WithinSegment(double share) => share >= 1 ? JustBelowOne : Clamp(share);

    /// <summary>Rounds t to float, but never up onto 0.5 or 1, where stepped members would change early.</summary>
    [MethodImpl(Jit.Inline)]
    public static float NarrowTime(double t)
    {
        float rounded = (float)t;
        if (rounded is 0.5f or 1f && t < rounded)
        {
            return t < 0.5 ? JustBelowHalf : JustBelowOne;
        }

        return rounded;
    }
}
