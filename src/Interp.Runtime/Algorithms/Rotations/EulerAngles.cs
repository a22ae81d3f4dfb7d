using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Intrinsic Z, Y, X angles.</summary>
internal static class EulerAngles
{
    // Within this distance of gimbal lock, the split between yaw and roll is only the rounding of the components.
    private const double SingleLock = 2e-7, DoubleLock = 1e-15;

    public static Quad ToRotation(double yaw, double pitch, double roll)
    {
        double cy = Math.Cos(yaw / 2), sy = Math.Sin(yaw / 2);
        double cp = Math.Cos(pitch / 2), sp = Math.Sin(pitch / 2);
        double cr = Math.Cos(roll / 2), sr = Math.Sin(roll / 2);
        return new(
            (cy * cp * sr) - (sy * sp * cr),
            (cy * sp * cr) + (sy * cp * sr),
            (sy * cp * cr) - (cy * sp * sr),
            (cy * cp * cr) + (sy * sp * sr));
    }

    /// <summary>
    /// (w + y, z − x) points along (yaw − roll)/2, and (w − y, z + x) along (yaw + roll)/2. Their lengths multiply to
    /// the cosine of the pitch. At gimbal lock one vanishes and the other still holds the rotation, so unlike an
    /// arcsine this loses nothing nearby.
    /// </summary>
    public static (double Yaw, double Pitch, double Roll) FromRotation(Quad rotation, bool isSingle)
    {
        Quad q = rotation.Normalize();
        (double up, double halfDifference) = ToPolar(q.W + q.Y, q.Z - q.X);
        (double down, double halfSum) = ToPolar(q.W - q.Y, q.Z + q.X);

        double locked = isSingle ? SingleLock : DoubleLock;

        // At gimbal lock one of the two angles is noise. Taking the other in its place makes the roll 0.
        if (down <= locked)
        {
            halfSum = halfDifference;
        }
        else if (up <= locked)
        {
            halfDifference = halfSum;
        }

        return (
            Angles.Nearest(0, halfSum + halfDifference, Angles.RadiansPerTurn),
            Math.Atan2(2 * ((q.W * q.Y) - (q.Z * q.X)), up * down),
            Angles.Nearest(0, halfSum - halfDifference, Angles.RadiansPerTurn));
    }

    private static (double Length, double Angle) ToPolar(double x, double y) => (Math.Sqrt((x * x) + (y * y)), Math.Atan2(y, x));
}
