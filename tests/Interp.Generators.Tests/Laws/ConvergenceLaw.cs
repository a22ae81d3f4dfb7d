using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>Smoothing towards a target that stands still arrives, however small its steps are.</summary>
internal static class ConvergenceLaw
{
    /// <summary>Each step covers under 2% of the way, which is less than rounding takes back near the target.</summary>
    private const int StepsPerHalfLife = 40;

    /// <summary>Eighty half-lives, which is more than a double has bits.</summary>
    private const int Steps = 80 * StepsPerHalfLife;

    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        Random random = new(Seed: 7);
        (T damped, T target) = (subject.RandomValue(random), subject.RandomValue(random));
        LowPassFilter<T> filter = subject.Interpolator.LowPass(1 - Math.Pow(2, -1.0 / StepsPerHalfLife));
        T filtered = filter.Next(damped);
        for (int step = 0; step < Steps; step++)
        {
            damped = subject.Interpolator.Damp(damped, target, halfLife: StepsPerHalfLife, deltaTime: 1);
            filtered = filter.Next(target);
        }

        subject.AssertBlended(subject.Read(target), filtered, "LowPass");
        subject.AssertBlended(subject.Read(target), damped, "Damp");
        foreach ((ExpectedKind kind, double[] wanted, double[] found) in subject.ExpectedKinds.Zip(subject.Read(target), subject.Read(damped)))
        {
            // These are normalised or wrapped on the way, so they arrive only within rounding.
            if (kind is not (ExpectedKind.Direction or ExpectedKind.Rotation or ExpectedKind.Degrees or ExpectedKind.Radians))
            {
                Assert.Equal(wanted, found);
            }
        }
    }
}
