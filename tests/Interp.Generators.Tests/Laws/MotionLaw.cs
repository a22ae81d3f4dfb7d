using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>Towards a target that stands still, what keeps a velocity moves along the oracle's blend, by a share that has a closed form.</summary>
internal static class MotionLaw
{
    private const int Steps = 3;
    private const double Period = 0.1;

    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        const double SmoothTime = 0.5, Cutoff = 1;
        Random random = new(Seed: 11);
        (T start, T target) = (subject.RandomValue(random), subject.RandomValue(random));
        Spring<T> spring = subject.Interpolator.Spring(start, SmoothTime);
        OneEuroFilter<T> filter = subject.Interpolator.OneEuro(Cutoff);
        filter.Next(start, 0);

        // What is left of the way: (1 + ωt)·e^(−ωt) for a critically damped spring, and the same share after each of the filter's steps.
        for (int step = 1; step <= Steps; step++)
        {
            double phase = 2 / SmoothTime * step * Period;
            double springLeft = (1 + phase) * Math.Exp(-phase);
            double filterLeft = Math.Pow(1 + (Math.Tau * Cutoff * Period), -step);
            subject.AssertBlended(subject.Expected(start, target, 1 - springLeft), spring.Update(target, Period), $"Spring, step {step}");
            subject.AssertBlended(subject.Expected(start, target, 1 - filterLeft), filter.Next(target, step * Period), $"OneEuro, step {step}");
        }
    }
}
