using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>A matrix named by <c>[InterpolatorFor]</c> is blended as a scale, a rotation and a translation.</summary>
public class MatrixTests
{
    private const float Tolerance = 2e-5f;

    /// <summary>The turn between the two ends, in radians. Halfway through it, a matrix lerped by elements has all but collapsed.</summary>
    private const double Turn = 2.5;

    private static readonly float[] Times = [0.25f, 0.5f, 0.875f];
    private static readonly InterpolationMethod[] Methods = [InterpolationMethod.Nlerp, InterpolationMethod.Slerp];

    private static readonly Matrix4x4[] Awkward =
    [
        Matrix4x4.CreateScale(-1, 2, 1) * Matrix4x4.CreateRotationZ(0.7f),
        Matrix4x4.CreateScale(-1, -1, -1),
        Matrix4x4.Identity with { M21 = 0.8f, M32 = -0.4f, M41 = 3 },
        Matrix4x4.CreateScale(0, 1, 2) * Matrix4x4.CreateRotationZ(2),
        Matrix4x4.Identity with { M21 = 1, M22 = 0 },
        Matrix4x4.CreateScale(0),
        default,
    ];

    public static TheoryData<string> Types => [.. MatrixType.All.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Types))]
    public void SlerpMovesEachPartSteadily(string type) =>
        Assert.All(Times, t => AssertAll(At(type, t), MatrixSubject.Of(type).Blends(InterpolationMethod.Slerp, At(type, 0), At(type, 1), t)));

    [Theory]
    [MemberData(nameof(Types))]
    public void NlerpAndMixTurnAlongTheChord(string type) => Assert.All(Times, t =>
    {
        // The angle of the normalised sum of two quaternions, which lie half the turn apart.
        double angle = 2 * Math.Atan2(t * Math.Sin(Turn / 2), 1 - t + (t * Math.Cos(Turn / 2)));
        Matrix4x4 expected = Compose(type, t, angle);

        AssertAll(expected, MatrixSubject.Of(type).Blends(InterpolationMethod.Nlerp, At(type, 0), At(type, 1), t));
        AssertNear(expected, MatrixSubject.Of(type).Mix(At(type, 0), At(type, 1), t), "Mix");
    });

    [Theory]
    [MemberData(nameof(Types))]
    public void TwoPointAlgorithmsMoveEachPartSteadily(string type) =>
        Assert.All(MatrixSubject.Of(type).TwoPointAlgorithms(At(type, 0), At(type, 1), 0.375), result => AssertNear(At(type, 0.375), result.Value, result.Key));

    [Theory]
    [MemberData(nameof(Types))]
    public void CubicsKeepASteadyMotion(string type)
    {
        Matrix4x4[] keys = [At(type, 0), At(type, 0.25), At(type, 0.5), At(type, 0.75)];

        Assert.All(MatrixSubject.Of(type).Cubics(keys, 0.375), result => AssertNear(At(type, 1.375 / 4), result.Value, result.Key));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void ZeroPhaseKeepsASteadyMotion(string type)
    {
        Matrix4x4[] samples = [.. Enumerable.Range(0, 60).Select(sample => At(type, sample / 60.0))];

        Assert.All(samples.Zip(MatrixSubject.Of(type).ZeroPhase(samples)), pair => AssertNear(pair.First, pair.Second, "ApplyZeroPhase"));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void SlerpIsGodotsInterpolateWith(string type)
    {
        MatrixSubject subject = MatrixSubject.Of(type);
        Matrix4x4 a = At(type, 0.1);
        Matrix4x4 b = subject.Stored(
            Matrix4x4.CreateScale(0.5f, 3, 2) * Matrix4x4.CreateFromAxisAngle(Axis(type, new(-6, 2, 3)), -1.3f) * Matrix4x4.CreateTranslation(-4, 1, 2));

        Assert.All(Times, t => AssertAll(FromGodot(ToGodot(a).InterpolateWith(ToGodot(b), t)), subject.Blends(InterpolationMethod.Slerp, a, b, t)));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void SlerpIsDecomposeAndABlendOfTheParts(string type)
    {
        MatrixSubject subject = MatrixSubject.Of(type);
        Random random = new(Seed: 12);
        Vector3 Draw(float least) => new Vector3(least) + (2 * new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()));
        Matrix4x4 Compose(Vector3 scale, Quaternion rotation, Vector3 origin) =>
            subject.Stored(Matrix4x4.CreateScale(scale) * Matrix4x4.CreateFromQuaternion(rotation) * Matrix4x4.CreateTranslation(origin));
        Matrix4x4 Any() => Compose(Draw(0.25f), Quaternion.CreateFromAxisAngle(Axis(type, Draw(-1)), 3 * Draw(-1).X), Draw(-1));

        for (int pair = 0; pair < 50; pair++)
        {
            (Matrix4x4 a, Matrix4x4 b, float t) = (Any(), Any(), random.NextSingle());
            Assert.True(Matrix4x4.Decompose(a, out Vector3 scaleA, out Quaternion rotationA, out Vector3 originA));
            Assert.True(Matrix4x4.Decompose(b, out Vector3 scaleB, out Quaternion rotationB, out Vector3 originB));

            Matrix4x4 expected = Compose(Vector3.Lerp(scaleA, scaleB, t), Quaternion.Slerp(rotationA, rotationB, t), Vector3.Lerp(originA, originB, t));
            AssertAll(expected, subject.Blends(InterpolationMethod.Slerp, a, b, t));
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void MirroredShearedAndSingularOnesGiveExactEnds(string type)
    {
        MatrixSubject subject = MatrixSubject.Of(type);
        foreach ((Matrix4x4 a, Matrix4x4 b) in AwkwardPairs(type))
        {
            foreach (InterpolationMethod method in Methods)
            {
                Assert.All(subject.Blends(method, a, b, 0), result => Assert.Equal(a, result));
                Assert.All(subject.Blends(method, a, b, 1), result => Assert.Equal(b, result));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void MirroredShearedAndSingularOnesGiveFiniteResults(string type)
    {
        MatrixSubject subject = MatrixSubject.Of(type);
        foreach ((Matrix4x4 a, Matrix4x4 b) in AwkwardPairs(type))
        {
            Matrix4x4[] results =
            [
                .. Methods.SelectMany(method => subject.Blends(method, a, b, 0.5f)),
                .. subject.TwoPointAlgorithms(a, b, 0.5).Values,
                .. subject.Cubics([b, a, b, a], 0.5).Values,
                .. subject.ZeroPhase([a, b, a]),
                subject.Mix(a, b, 0.5),
            ];
            Assert.True(results.SelectMany(Elements).All(float.IsFinite), $"From {a} to {b}");
        }
    }

    /// <summary>Rounding gives each a tiny determinant of either sign, which must not count as a mirror.</summary>
    [Fact]
    public void NearbyShadowsBlendToANearbyShadow()
    {
        MatrixSubject subject = MatrixSubject.Of(MatrixType.All[0].Name);
        static Matrix4x4 Shadow(double step) => Matrix4x4.CreateShadow(new(1, 2 + (0.01f * (float)step), 1), Plane.Normalize(new(0.2f, 1, 0.3f, 0)));

        Assert.All(Enumerable.Range(0, 100), step => AssertAll(Shadow(step + 0.5), subject.Blends(InterpolationMethod.Slerp, Shadow(step), Shadow(step + 1), 0.5f)));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void LerpKeepsItsReleasedValues(string type)
    {
        (Matrix4x4 a, Matrix4x4 b) = (At(type, 0), At(type, 1));
        Matrix4x4 expected = (a * 0.75f) + (b * 0.25f);

        // 0.1.0 stepped a Transform3D's basis, which was a fault and no promise. Its origin is lerped like any other.
        bool onlyTranslation = type == "Godot.Transform3D";
        Assert.All(MatrixSubject.Of(type).Blends(InterpolationMethod.Lerp, a, b, 0.25f), result =>
            AssertNear(onlyTranslation ? result with { Translation = expected.Translation } : expected, result, "Lerp"));
    }

    /// <summary>A transform whose scale, angle and translation all change at constant rates.</summary>
    private static Matrix4x4 At(string type, double t) => Compose(type, t, Turn * t);

    private static Matrix4x4 Compose(string type, double t, double angle)
    {
        Vector3 scale = new Vector3(1, 2, 0.5f) + (new Vector3(2, -1, 1) * (float)t);
        Vector3 translation = new Vector3(1, -2, 3) + (new Vector3(4, 6, -5) * (float)t);
        Matrix4x4 start = Matrix4x4.CreateFromAxisAngle(Axis(type, new(3, -6, 2)), 0.4f);
        Matrix4x4 turn = Matrix4x4.CreateFromAxisAngle(Axis(type, new(2, 3, 6)), (float)angle);
        return MatrixSubject.Of(type).Stored(Matrix4x4.CreateScale(scale) * start * turn * Matrix4x4.CreateTranslation(translation));
    }

    /// <summary>A matrix of the plane can only turn about Z.</summary>
    private static Vector3 Axis(string type, Vector3 inSpace)
    {
        bool isPlanar = MatrixType.All.Single(matrix => matrix.Name == type).Element(2, 2) is null;
        return isPlanar ? Vector3.UnitZ : Vector3.Normalize(inSpace);
    }

    private static IEnumerable<(Matrix4x4 A, Matrix4x4 B)> AwkwardPairs(string type)
    {
        Matrix4x4[] values = [At(type, 0.5), .. Awkward.Select(MatrixSubject.Of(type).Stored)];
        return values.SelectMany(a => values.Select(b => (a, b)));
    }

    private static Godot.Transform3D ToGodot(Matrix4x4 m) =>
        new(new(m.M11, m.M12, m.M13), new(m.M21, m.M22, m.M23), new(m.M31, m.M32, m.M33), new Godot.Vector3(m.M41, m.M42, m.M43));

    private static Matrix4x4 FromGodot(Godot.Transform3D m) => new(
        m[0].X, m[0].Y, m[0].Z, 0,
        m[1].X, m[1].Y, m[1].Z, 0,
        m[2].X, m[2].Y, m[2].Z, 0,
        m[3].X, m[3].Y, m[3].Z, 1);

    private static IEnumerable<float> Elements(Matrix4x4 matrix) => Enumerable.Range(0, 16).Select(index => matrix[index / 4, index % 4]);

    private static void AssertAll(Matrix4x4 expected, Matrix4x4[] results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            AssertNear(expected, results[i], $"Result {i}");
        }
    }

    private static void AssertNear(Matrix4x4 expected, Matrix4x4 actual, string what) =>
        Assert.True(Elements(expected - actual).All(error => Math.Abs(error) <= Tolerance), $"{what}: expected {expected} but got {actual}");
}
