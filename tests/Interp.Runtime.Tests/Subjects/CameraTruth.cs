namespace Interp.Runtime.Tests;

/// <summary>The motion capture that goes with the recording <c>camera-estimate.csv</c>.</summary>
internal static class CameraTruth
{
    /// <summary>The error of orientations in the camera's frames, against the capture slerped to their times.</summary>
    public static double RmsDegrees(double[] times, QuatD[] estimates)
    {
        QuatD worldOffset = QuatD.Normalize(new(-0.00063, 0.56938, 0.82206, 0.00407)), bodyOffset = QuatD.Normalize(new(-0.41699, 0.36702, -0.56998, -0.60543));
        Recording capture = Recording.Read("camera-truth.csv");
        var rows = capture.Times.Zip(capture.Rotations).DistinctBy(row => row.First).ToArray();
        Track<QuatD> truth = QuatD.Interpolator.Track([.. rows.Select(row => row.First)], [.. rows.Select(row => row.Second)]);

        double meanSquare = times.Zip(estimates)
            .Where(row => row.First >= truth.StartTime && row.First <= truth.EndTime)
            .Average(row => Math.Pow(truth.Sample(row.First).RotationAngleTo(worldOffset.Times(row.Second).Times(bodyOffset)), 2));
        return Math.Sqrt(meanSquare) / Hamilton.Degree;
    }
}
