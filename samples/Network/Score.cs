using System.Numerics;
using Interp;

namespace Network;

/// <summary>
/// How good some frames look. A steady delay cannot be seen, so the errors are against the truth as it was the mean delay ago.
/// They are root mean squares, in metres, radians and seconds.
/// </summary>
internal sealed record Score(double Delay, double PositionError, double RotationError, double VelocityError, double FrozenShare)
{
    public static Score Of(Frame[] frames)
    {
        double delay = frames.Average(frame => frame.Time - frame.Shows);
        Pose Truth(Frame frame) => Pose.At(frame.Time - delay);
        Vector3 Error(Frame frame) => frame.Pose.Position - Truth(frame).Position;
        (Frame Before, Frame After)[] steps = [.. frames.Zip(frames[1..])];
        return new(
            delay,
            Rms(frames.Select(frame => (double)Error(frame).Length())),
            Rms(frames.Select(frame => Quaternions.Interpolator.Distance(frame.Pose.Rotation, Truth(frame).Rotation))),
            Rms(steps.Select(step => Client.FrameRate * Vector3.Distance(Error(step.Before), Error(step.After)))),
            steps.Average(step => step.Before.Pose == step.After.Pose ? 1.0 : 0));
    }

    public override string ToString() =>
        $"{1000 * Delay,5:F0} ms {1000 * PositionError,7:F0} mm {double.RadiansToDegrees(RotationError),8:F2}° {VelocityError,7:F2} m/s {100 * FrozenShare,6:F1}%";

    private static double Rms(IEnumerable<double> errors) => Math.Sqrt(errors.Average(error => error * error));
}
