using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>The algorithms that only tuples, directions or rotations have agree with the oracle's blend too.</summary>
internal static class TupleLaw
{
    private const int Pairs = 8;
    private const double Share = 0.371;

    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        if (!subject.IsTuple)
        {
            return;
        }

        Random random = new(Seed: 5);
        for (int pair = 0; pair < Pairs; pair++)
        {
            (T a, T b) = (subject.RandomValue(random), subject.RandomValue(random));
            CheckDistance(subject, (TupleInterpolator<T>)subject.Interpolator, a, b);
            if (subject.ExpectedKinds[0] is ExpectedKind.Direction or ExpectedKind.Rotation)
            {
                LowPassFilter<T> filter = ((UnitInterpolator<T>)subject.Interpolator).AdaptiveLowPass(bias: Share, range: 0);
                filter.Next(a);
                subject.AssertBlended(subject.Expected(a, b, Share), filter.Next(b), "AdaptiveLowPass");
            }

            if (subject.ExpectedKinds[0] == ExpectedKind.Rotation)
            {
                CheckRotationBlends(subject, (RotationInterpolator<T>)subject.Interpolator, a, b);
                CheckConversions(subject, (RotationInterpolator<T>)subject.Interpolator, a, yaw: 3 * random.NextDouble());
            }
        }
    }

    private static void CheckDistance<T, TTime>(Subject<T, TTime> subject, TupleInterpolator<T> i, T a, T b)
        where TTime : INumber<TTime>
    {
        (double[] from, double[] to) = (subject.Read(a)[0], subject.Expected(a, b, 1)[0]);
        double distance = subject.ExpectedKinds[0] switch
        {
            ExpectedKind.Vector or ExpectedKind.Degrees or ExpectedKind.Radians => Math.Sqrt(from.Zip(to, (x, y) => (y - x) * (y - x)).Sum()),
            ExpectedKind.Logarithmic => Math.Sqrt(Oracle.Logarithms(from).Zip(Oracle.Logarithms(to), (x, y) => (y - x) * (y - x)).Sum()),
            ExpectedKind.Direction => Math.Acos(Oracle.Dot(from, to)),
            ExpectedKind.Rotation => 2 * Math.Acos(Oracle.Dot(from, to)),
            _ => throw new NotSupportedException($"The oracle has no distance for {subject.ExpectedKinds[0]}."),
        };

        Assert.Equal(distance, i.Distance(a, b), subject.Tolerance * Math.Max(1, distance));
        subject.AssertBlended(subject.Expected(a, b, Share), i.MoveTowards(a, b, Share * distance), "MoveTowards");
    }

    private static void CheckRotationBlends<T, TTime>(Subject<T, TTime> subject, RotationInterpolator<T> i, T a, T b)
        where TTime : INumber<TTime>
    {
        double[][] Unflipped(double[] from) =>
            [Oracle.Blend(ExpectedKind.Direction, InterpolationMethod.Slerp, from, subject.Read(b)[0], Share), .. subject.Read(b)[1..]];

        T[] aligned = [a, b];
        i.AlignHemispheres(aligned);

        subject.AssertBlended(subject.Expected(a, b, 0.5), i.Mean([a, b]), "Mean");
        subject.AssertBlended(subject.Read(b), i.Mean([a, b], [0, 2]), "Mean with a weight of 0");
        subject.AssertBlended(Unflipped(subject.Read(a)[0]), i.SlerpUnflipped(a, b, Share), "SlerpUnflipped");
        subject.AssertBlended(Unflipped([0, 0, 0, 1]), i.Pow(b, Share), "Pow");
        subject.AssertClose(ExpectedKind.Vector, subject.Expected(a, b, 1)[0], subject.Read(aligned[1])[0], "AlignHemispheres");
    }

    private static void CheckConversions<T, TTime>(Subject<T, TTime> subject, RotationInterpolator<T> i, T any, double yaw)
        where TTime : INumber<TTime>
    {
        T AboutZ(double angle) => subject.Assemble([[0, 0, Math.Sin(angle / 2), Math.Cos(angle / 2)], .. subject.Read(any)[1..]]);
        void AssertAngles(double[] expected, (double, double, double) actual, string what) =>
            subject.AssertClose(ExpectedKind.Vector, expected, [actual.Item1, actual.Item2, actual.Item3], what);

        subject.AssertBlended(subject.Read(AboutZ(yaw)), i.FromEulerZyx(yaw, 0, 0), "FromEulerZyx");
        AssertAngles([yaw, 0, 0], i.ToEulerZyx(AboutZ(yaw)), "ToEulerZyx");
        AssertAngles([0, 0, yaw], i.ToRotationVector(AboutZ(yaw)), "ToRotationVector");
        AssertAngles([0, 0, yaw / 2], i.AngularVelocity(AboutZ(1), AboutZ(1 + yaw), deltaTime: 2), "AngularVelocity");
    }
}
