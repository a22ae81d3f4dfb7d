using static Interp.Runtime.Tests.Hamilton;

namespace Interp.Runtime.Tests;

/// <summary>Inputs and results that MATLAB, SciPy and .NET publish. Angles are in degrees, as they print them.</summary>
public class PublishedValueTests
{
    private static readonly RotationInterpolator<QuatD> Rotations = QuatD.Interpolator;

    // MATLAB's page on quaternion.slerp.
    [Fact]
    public void MatlabsSlerpExample()
    {
        QuatD a = Rotations.FromEulerZyx(-80 * Degree, 10 * Degree, 0), b = Rotations.FromEulerZyx(80 * Degree, 70 * Degree, 70 * Degree);
        Expect.Near([-56.6792, 33.2464, -9.6740], Rotations.ToEulerZyx(QuatD.Slerp(a, b, 0.3)).Components().Times(1 / Degree), 5e-5);
    }

    // The same page: from a yaw of 45° to one of -45°, each tenth of the way is 9°.
    [Fact]
    public void MatlabsSlerpTurnsEvenly()
    {
        for (int tenths = 0; tenths <= 10; tenths++)
        {
            AssertBlend("Slerp", AboutZ(45), AboutZ(-45), tenths / 10.0, AboutZ(45 - (9 * tenths)), 1e-6);
        }
    }

    // MATLAB's page on quatinterp. The dot product is 0, and the published answer does not negate b.
    [Fact]
    public void MatlabsQuatinterpDoesNotFlipAtATie()
    {
        double half = Math.Sqrt(0.5);
        AssertBlend("Slerp", new(0, half, 0, half), new(0, half, 0, -half), 0.5, new(0, 1, 0, 0), 5e-5);
    }

    // MATLAB's page on quaternion.dist, from a second-hand copy and recomputed.
    [Theory]
    [InlineData(0, 0, 0, 0, 45, 0, 45)]
    [InlineData(0, 0, 0, 0, 90, 0, 90)]
    [InlineData(0, 0, 0, 0, 180, 0, 180)]
    [InlineData(0, 0, 0, 0, -90, 0, 90)]
    [InlineData(0, 0, 0, 0, -45, 0, 45)]
    [InlineData(30, 0, 15, 30, 6, 15, 6.0000)]
    [InlineData(30, 5, 15, 31, 11, 15, 6.0827)]
    [InlineData(30, 10, 15, 30, 16, 14, 6.0827)]
    [InlineData(30, 15, 15, 30.5, 21, 15.5, 6.0287)]
    public void MatlabsDistances(double yawA, double pitchA, double rollA, double yawB, double pitchB, double rollB, double expected) =>
        Assert.Equal(expected, Rotations.Distance(Euler(yawA, pitchA, rollA), Euler(yawB, pitchB, rollB)) / Degree, 5e-5);

    [Fact]
    public void MatlabsDistanceToTheNegationIsZero() => Assert.Equal(0, Rotations.Distance(Euler(30, 45, -60), Euler(30, 45, -60).Negated()), 1e-7);

    // MATLAB's page on quaternion.meanrot, from a second-hand copy and recomputed.
    [Fact]
    public void MatlabsMeanRotation() =>
        Expect.SameRotation(new(-0.062598, 0.27822, 0.35918, 0.88863), Rotations.Mean([Euler(40, 20, 10), Euler(50, 10, 5), Euler(45, 70, 1)]), 5e-6);

    // SciPy's page on scipy.spatial.transform.Slerp. Its extrinsic x, y and z are the roll, the pitch and the yaw.
    [Theory]
    [InlineData(0, 14.31443779, -27.50095894, -3.7275787)]
    [InlineData(0.25, 10.71094749, -31.56690154, 38.06896408)]
    [InlineData(0.5, 4.74588574, -32.44683966, 81.25139984)]
    [InlineData(1, -1.79924227, -24.69421529, 164.57701743)]
    [InlineData(1.5, 11.72796022, 51.64207311, -171.7374683)]
    [InlineData(2, 146.15020772, 43.22849451, -31.34891088)]
    [InlineData(2.75, 68.10921869, 20.67625074, -48.74886034)]
    [InlineData(3, 46.39959442, 11.62126073, -45.99719267)]
    [InlineData(3.25, 12.35552615, 4.21525086, -64.89288124)]
    [InlineData(3.6, -30.08117143, -19.90769513, -78.98121326)]
    [InlineData(4, -88.94647804, -49.64400082, -65.80546984)]
    public void SciPysKeyframes(double time, double roll, double pitch, double yaw)
    {
        QuatD[] keys =
        [
            Euler(-3.7275787, -27.50095894, 14.31443779),
            Euler(164.57701743, -24.69421529, -1.79924227),
            Euler(-31.34891088, 43.22849451, 146.15020772),
            Euler(-45.99719267, 11.62126073, 46.39959442),
            Euler(-65.80546984, -49.64400082, -88.94647804),
        ];
        Expect.SameRotation(Euler(yaw, pitch, roll), Rotations.Track([0, 1, 2, 3, 4], keys).Sample(time), 1e-9);
    }

    // SciPy's tests of geometric_slerp (scipy/spatial/tests/test_slerp.py at 2862528d): from the x axis to the y axis.
    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(1.0 / 3, 0.8660254037844386, 0.5)]
    [InlineData(0.5, 0.7071067811865476, 0.7071067811865476)]
    [InlineData(2.0 / 3, 0.5, 0.8660254037844386)]
    [InlineData(1, 0, 1)]
    public void SciPysQuarterCircle(double t, double x, double y)
    {
        foreach (int dimension in (int[])[2, 3, 5])
        {
            double[] zeros = new double[dimension - 2];
            Assert.All(
                Subject.Of($"Dir{dimension}D").Everywhere("Slerp", [1, 0, .. zeros], [0, 1, .. zeros], t),
                actual => Expect.Near([x, y, .. zeros], actual, 1e-7));
        }
    }

    [Theory]
    [InlineData(new[] { 1.0, 0, 0 })]
    [InlineData(new[] { 0.0, 1 })]
    public void SciPysEqualEnds(double[] end) =>
        Assert.All(Subject.Of($"Dir{end.Length}D").Everywhere("Slerp", end, end, 0.25), actual => Expect.Near(end, actual, 1e-7));

    // The tests of Quaternion.Lerp and Quaternion.Slerp in dotnet/runtime (QuaternionTests.cs at 07b069ae): turns about (1, 2, 3) from 10°.
    [Theory]
    [InlineData(30, false, 0, 10)]
    [InlineData(30, false, 0.5, 20)]
    [InlineData(30, false, 1, 30)]
    [InlineData(10, false, 0.5, 10)]
    [InlineData(10, true, 1, 10)]
    [InlineData(30, true, 0, 10)]
    public void DotNetsTurnsAboutOneAxis(double end, bool isEndNegated, double t, double expected)
    {
        static QuatD Turn(double degrees) => About(1, 2, 3, degrees * Degree);

        QuatD b = isEndNegated ? Turn(end).Negated() : Turn(end);
        AssertBlend("Nlerp", Turn(10), b, t, Turn(expected), 1e-5);
        AssertBlend("Slerp", Turn(10), b, t, Turn(expected), 1e-5);
    }

    /// <summary>Intrinsic Z, Y, X, as a product of the three turns.</summary>
    private static QuatD Euler(double yaw, double pitch, double roll) =>
        AboutZ(yaw).Times(About(0, 1, 0, pitch * Degree)).Times(About(1, 0, 0, roll * Degree));

    /// <summary>In float and double, through the scalar form and every span form.</summary>
    private static void AssertBlend(string method, QuatD a, QuatD b, double t, QuatD expected, double tolerance)
    {
        foreach (string type in (string[])[nameof(Quat), nameof(QuatD)])
        {
            Assert.All(
                Subject.Of(type).Everywhere(method, a.Components(), b.Components(), t),
                actual => Expect.Near(expected.Components(), actual, tolerance));
        }
    }
}
