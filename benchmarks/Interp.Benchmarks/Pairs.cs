using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Interp.Benchmarks;

/// <summary>Seeded, uniformly random unit tuples. Every library gets the same numbers, in its own type.</summary>
internal static class Pairs
{
    public const int Count = 1024;

    /// <summary>Not a constant, so that the JIT cannot fold it into anyone's code.</summary>
    public static float T { get; set; } = 0.3f;

    public static Pairs<TTuple> OfFloats<TTuple>(int count = Count)
        where TTuple : struct => Of<TTuple, float>(count);

    public static Pairs<TTuple> OfDoubles<TTuple>()
        where TTuple : struct => Of<TTuple, double>(Count);

    public static TScalar[] Units<TScalar>(int count, int dimension, int seed)
        where TScalar : INumber<TScalar>
    {
        Random random = new(seed);
        var units = new TScalar[count * dimension];
        double[] gaussian = new double[dimension];
        for (int start = 0; start < units.Length; start += dimension)
        {
            double square = 0;
            foreach (ref double component in gaussian.AsSpan())
            {
                component = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
                square += component * component;
            }

            for (int i = 0; i < dimension; i++)
            {
                units[start + i] = TScalar.CreateTruncating(gaussian[i] / Math.Sqrt(square));
            }
        }

        return units;
    }

    private static Pairs<TTuple> Of<TTuple, TScalar>(int count)
        where TTuple : struct
        where TScalar : struct, INumber<TScalar>
    {
        TTuple[] Tuples(int seed) =>
            MemoryMarshal.Cast<TScalar, TTuple>(Units<TScalar>(count, Unsafe.SizeOf<TTuple>() / Unsafe.SizeOf<TScalar>(), seed).AsSpan()).ToArray();
        return new(Tuples(seed: 1), Tuples(seed: 2), new TTuple[count]);
    }
}

/// <summary>The inputs of one library, and where its results go.</summary>
internal sealed record Pairs<TTuple>(TTuple[] A, TTuple[] B, TTuple[] Results)
{
    /// <summary>The loop that a user would write. The blend is a struct so that it is inlined, as a direct call would be.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Each<TBlend>()
        where TBlend : struct, IBlend<TTuple>
    {
        (TTuple[] a, TTuple[] b, TTuple[] results, float t) = (A, B, Results, Pairs.T);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = TBlend.Of(a[i], b[i], t);
        }
    }

    /// <summary>Feeds each result into the next call, so that calls cannot overlap.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Chain<TBlend>()
        where TBlend : struct, IBlend<TTuple>
    {
        (TTuple state, float t) = (A[0], Pairs.T);
        foreach (TTuple target in B)
        {
            state = TBlend.Of(state, target, t);
        }

        Results[0] = state;
    }
}
