using System.Runtime.InteropServices;

namespace Interp.Benchmarks;

/// <summary>The worst error in any component of each library's float slerp, against the textbook formula in double.</summary>
internal static class SlerpErrors
{
    private const int Count = 4_000_000;

    /// <summary>Keyed by the names of the <see cref="RotationSlerp"/> benchmarks.</summary>
    public static Dictionary<string, double> Measure() => new()
    {
        [nameof(RotationSlerp.InterpScalar)] = Worst<Quat>(pairs => pairs.Each<Slerp>()),
        [nameof(RotationSlerp.InterpSpan)] = Worst<Quat>(pairs => Quat.Slerp(pairs.A, pairs.B, Pairs.T, pairs.Results)),
        [nameof(RotationSlerp.Numerics)] = Worst<NumericsQuat>(pairs => pairs.Each<Slerp>()),
        [nameof(RotationSlerp.Godot)] = Worst<GodotQuat>(pairs => pairs.Each<Slerp>()),
        [nameof(RotationSlerp.MonoGame)] = Worst<MonoGameQuat>(pairs => pairs.Each<Slerp>()),
        [nameof(RotationSlerp.Stride)] = Worst<StrideQuat>(pairs => pairs.Each<Slerp>()),
        [nameof(RotationSlerp.Silk)] = Worst<SilkQuat>(pairs => pairs.Each<Slerp>()),
    };

    private static double Worst<T>(Action<Pairs<T>> slerp)
        where T : struct
    {
        Pairs<T> pairs = Pairs.OfFloats<T>(Count);
        slerp(pairs);
        double worst = 0;
        for (int i = 0; i < Count; i++)
        {
            worst = Math.Max(worst, Error(Floats(pairs.A, i), Floats(pairs.B, i), Floats(pairs.Results, i)));
        }

        return worst;
    }

    private static Span<float> Floats<T>(T[] values, int index)
        where T : struct => MemoryMarshal.Cast<T, float>(values.AsSpan(index, 1));

    private static double Error(ReadOnlySpan<float> a, ReadOnlySpan<float> b, ReadOnlySpan<float> result)
    {
        double dot = 0, error = 0;
        for (int i = 0; i < 4; i++)
        {
            dot += (double)a[i] * b[i];
        }

        // Where float rounding decides the arc, both are as short, and neither is counted against a library.
        if (Math.Abs(dot) is < 1e-6 or >= 1)
        {
            return 0;
        }

        double angle = Math.Acos(Math.Min(Math.Abs(dot), 1)), sine = Math.Max(Math.Sin(angle), 1e-30);
        double weightA = Math.Sin((1.0 - Pairs.T) * angle) / sine, weightB = Math.CopySign(Math.Sin(Pairs.T * angle) / sine, dot);
        for (int i = 0; i < 4; i++)
        {
            error = Math.Max(error, Math.Abs((weightA * a[i]) + (weightB * b[i]) - result[i]));
        }

        return error;
    }
}
