using CsCheck;

namespace Interp.Runtime.Tests;

/// <summary>Seeded inputs. Every run checks the same cases.</summary>
internal static class Inputs
{
    /// <summary>Checks a property on values drawn from one fixed stream. A failure reports the case's own seed, shrunk.</summary>
    public static void ForAll<T>(this Gen<T> gen, Action<T> property, int cases = 200)
    {
        PCG stream = new(stream: 1, seed: 2026);
        for (int i = 0; i < cases; i++)
        {
            string seed = stream.ToString();
            T value = gen.Generate(stream, null, out _);
            try
            {
                property(value);
            }
            catch (Xunit.Sdk.XunitException)
            {
                gen.Sample(property, seed: seed, threads: 1);
                throw;
            }
        }
    }

    /// <summary>Uniform over the interval; CsCheck's own doubles favour round numbers.</summary>
    public static Gen<double> Uniform(double low, double high) => Gen.ULong.Uniform.Select(bits => low + ((high - low) * ((bits >> 11) / (double)(1UL << 53))));

    /// <summary>A source of many further values, for cases too large to build from generators.</summary>
    public static Gen<Random> Source => Gen.Int.Uniform.Select(seed => new Random(seed));

    public static Gen<double[]> Unit(int dimension) => Source.Select(random => random.Unit(dimension));

    public static Gen<QuatD> Rotation => Unit(4).Select(q => new QuatD(q[0], q[1], q[2], q[3]));

    public static double[] Unit(this Random random, int dimension)
    {
        double[] gaussian = new double[dimension];
        for (int i = 0; i < dimension; i++)
        {
            gaussian[i] = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        }

        return gaussian.Normalized();
    }

    /// <summary>A unit vector at a given angle from another.</summary>
    public static double[] AtAngle(this Random random, double[] from, double angle)
    {
        double[] across = random.Unit(from.Length);
        across = across.Plus(from.Times(-across.Dot(from))).Normalized();
        across = across.Plus(from.Times(-across.Dot(from))).Normalized();
        return from.Times(Math.Cos(angle)).Plus(across.Times(Math.Sin(angle))).Normalized();
    }

    /// <summary>Uniform two times in three; otherwise spread over the decades down to 1e-9 of the limit.</summary>
    public static double Angle(this Random random, double limit) => limit * (random.Next(3) > 0 ? random.NextDouble() : Math.Pow(10, -9 * random.NextDouble()));
}
