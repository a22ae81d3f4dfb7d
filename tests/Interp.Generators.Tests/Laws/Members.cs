using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>Builds and compares a subject's values member by member.</summary>
internal static class Members
{
    public static bool IsStepped(this Motion motion) => motion is Motion.Step or Motion.Nearest;

    public static bool IsFloating(this Motion motion) => !motion.IsStepped() && motion != Motion.Rounded;

    /// <summary>A copy of the value in which each member is replaced by a function of its motion and its numbers.</summary>
    public static T Map<T, TTime>(this Subject<T, TTime> subject, T value, Func<Motion, double[], double[]> change)
        where TTime : INumber<TTime> =>
        subject.Assemble(subject.Motions.Zip(subject.Read(value), change));

    public static T Assemble<T, TTime>(this Subject<T, TTime> subject, IEnumerable<double[]> members)
        where TTime : INumber<TTime> =>
        subject.Make([.. members.SelectMany(member => member)]);

    /// <summary>What the oracle gives for each member of the two-point blend.</summary>
    public static double[][] Expected<T, TTime>(
        this Subject<T, TTime> subject, T a, T b, double t, InterpolationMethod method = InterpolationMethod.Natural)
        where TTime : INumber<TTime>
    {
        if (method == InterpolationMethod.Natural)
        {
            bool isVector = subject.IsTuple && subject.Motions[0] == Motion.Vector;
            method = isVector ? InterpolationMethod.Lerp : InterpolationMethod.Slerp;
        }

        (double[][] from, double[][] to) = (subject.Read(a), subject.Read(b));
        return [.. subject.Motions.Select((motion, i) => Oracle.Blend(motion, subject.IsTuple ? method : Oracle.WithinComposite(motion, method), from[i], to[i], t))];
    }

    /// <summary>Compares the members that are not stepped. A rotation may have either sign, and an angle any number of turns.</summary>
    public static void AssertBlended<T, TTime>(this Subject<T, TTime> subject, double[][] expected, T actual, string what, int integerSlack = 0)
        where TTime : INumber<TTime>
    {
        foreach ((Motion motion, double[] wanted, double[] found) in subject.Motions.Zip(expected, subject.Read(actual)))
        {
            if (motion == Motion.Rounded)
            {
                bool isNear = wanted.Zip(found, (x, y) => Math.Abs(x - y)).Max() <= integerSlack;
                Assert.True(isNear, $"{what}: expected the integers {string.Join(", ", wanted)} but got {string.Join(", ", found)}");
            }
            else if (motion.IsFloating())
            {
                bool isNegated = motion == Motion.Rotation && Oracle.Dot(wanted, found) < 0;
                subject.AssertClose(motion, wanted, isNegated ? Oracle.Scale(found, -1) : found, what);
            }
        }
    }
}
