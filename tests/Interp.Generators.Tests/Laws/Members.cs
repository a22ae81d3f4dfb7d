using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>Builds and compares a subject's values member by member.</summary>
internal static class Members
{
    public static bool IsStepped(this ExpectedKind kind) => kind is ExpectedKind.Step or ExpectedKind.Nearest;

    public static bool IsFloating(this ExpectedKind kind) => !kind.IsStepped() && kind != ExpectedKind.Rounded;

    /// <summary>A copy of the value in which each member is replaced by a function of its motion and its numbers.</summary>
    public static T Map<T, TTime>(this Subject<T, TTime> subject, T value, Func<ExpectedKind, double[], double[]> change)
        where TTime : INumber<TTime> =>
        subject.Assemble(subject.ExpectedKinds.Zip(subject.Read(value), change));

    /// <summary>An equal value that shares no collection or instance with this one.</summary>
    public static T Copy<T, TTime>(this Subject<T, TTime> subject, T value)
        where TTime : INumber<TTime> =>
        subject.Assemble(subject.Read(value));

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
            bool isVector = subject.IsTuple && subject.ExpectedKinds[0] == ExpectedKind.Vector;
            method = isVector ? InterpolationMethod.Lerp : InterpolationMethod.Slerp;
        }

        (double[][] from, double[][] to) = (subject.Read(a), subject.Read(b));
        return [.. subject.ExpectedKinds.Select((kind, i) => Oracle.Blend(kind, subject.IsTuple ? method : Oracle.WithinComposite(kind, method), from[i], to[i], t))];
    }

    /// <summary>Compares the members that are not stepped. A rotation may have either sign, and an angle any number of turns.</summary>
    public static void AssertBlended<T, TTime>(this Subject<T, TTime> subject, double[][] expected, T actual, string what, int integerSlack = 0)
        where TTime : INumber<TTime>
    {
        foreach ((ExpectedKind kind, double[] wanted, double[] found) in subject.ExpectedKinds.Zip(expected, subject.Read(actual)))
        {
            if (kind == ExpectedKind.Rounded)
            {
                bool isNear = wanted.Zip(found, (x, y) => Math.Abs(x - y)).Max() <= integerSlack;
                Assert.True(isNear, $"{what}: expected the integers {string.Join(", ", wanted)} but got {string.Join(", ", found)}");
            }
            else if (kind.IsFloating())
            {
                bool isNegated = kind == ExpectedKind.Rotation && Oracle.Dot(wanted, found) < 0;
                subject.AssertClose(kind, wanted, isNegated ? Oracle.Scale(found, -1) : found, what);
            }
        }
    }
}
