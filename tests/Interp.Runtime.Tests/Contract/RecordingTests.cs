namespace Interp.Runtime.Tests;

public class RecordingTests
{
    [SkippableTheory]
    [InlineData("camera-estimate.csv", 14)]
    [InlineData("camera-truth.csv", 8)]
    [InlineData("phone.txt", 22)]
    [InlineData("imu-foot.csv", 0)]
    [InlineData("tango.csv", 0)]
    [InlineData("tum-rgbd.txt", 0)]
    [InlineData("tum-vi.csv", 0)]
    public void SlerpBetweenNeighbouringRowsStaysBetweenThem(string name, int fewestFlips)
    {
        double[][] recorded = Array.ConvertAll(Recording.Read(name).Rotations, q => q.Components());
        Assert.InRange(recorded.Zip(recorded.Skip(1)).Count(pair => pair.First.Dot(pair.Second) < 0), fewestFlips, recorded.Length);

        foreach (Subject subject in (Subject[])[Subject.Of(nameof(Quat)), Subject.Of(nameof(QuatD))])
        {
            double[][] rows = Array.ConvertAll(recorded, subject.Round), a = rows[..^1], b = rows[1..];
            double[][] results = subject.Blend("Slerp", Form.OneT, a, b, [0.25]);
            for (int i = 0; i < results.Length; i++)
            {
                double[] end = Exact.Flipped(InterpolationKind.Rotation, a[i], b[i]);
                double angle = a[i].AngleTo(end), tolerance = 3e-7 + (3e-4 * angle);
                Assert.Equal(0.25 * angle, a[i].AngleTo(results[i]), tolerance);
                Assert.Equal(0.75 * angle, end.AngleTo(results[i]), tolerance);
                Assert.Equal(1, results[i].Norm(), 2e-4);
            }
        }
    }
}
