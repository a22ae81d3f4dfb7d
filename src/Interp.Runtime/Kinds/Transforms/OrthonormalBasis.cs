namespace Interp.Kinds;

/// <summary>Three perpendicular unit axes that make a right-handed set: a rotation, as a matrix.</summary>
internal readonly struct OrthonormalBasis(Quad x, Quad y, Quad z)
{
    /// <summary>A length or a volume made from unit axes that is below this may be the rounding error of floats, and counts as zero.</summary>
    public const double RoundingNoise = 1e-6;

    private const double RoundingNoiseSquare = RoundingNoise * RoundingNoise;

    public Quad X => x;

    public Quad Y => y;

    public Quad Z => z;

    /// <summary>Gram–Schmidt on axes that are unit or zero. One that is missing is made perpendicular to the others.</summary>
    public static OrthonormalBasis Orthonormalize(Quad x, Quad y, Quad z)
    {
        Quad first = x.IsZero ? PerpendicularToBoth(y, z) : x;
        Quad rest = first.ScaleAdd(-first.Dot(y), y);
        Quad second = rest.Dot(rest) < RoundingNoiseSquare ? PerpendicularToBoth(z, first) : rest.Normalize();
        return new(first, second, first.Cross(second));
    }

    public static OrthonormalBasis FromRotation(Quad rotation)
    {
        double x = rotation.X, y = rotation.Y, z = rotation.Z, w = rotation.W, two = 2 / rotation.Dot(rotation);
        return new(
            new(1 - (two * ((y * y) + (z * z))), two * ((x * y) + (z * w)), two * ((x * z) - (y * w)), 0),
            new(two * ((x * y) - (z * w)), 1 - (two * ((x * x) + (z * z))), two * ((y * z) + (x * w)), 0),
            new(two * ((x * z) + (y * w)), two * ((y * z) - (x * w)), 1 - (two * ((x * x) + (y * y))), 0));
    }

    /// <summary>Shepperd's method. Each candidate is the quaternion times one of its own components, and the largest of those is used.</summary>
    public Quad ToRotation()
    {
        double trace = x.X + y.Y + z.Z;
        if (trace > 0)
        {
            return new Quad(y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + trace).Normalize();
        }

        if (x.X >= y.Y && x.X >= z.Z)
        {
            return new Quad(1 + x.X - y.Y - z.Z, x.Y + y.X, z.X + x.Z, y.Z - z.Y).Normalize();
        }

        if (y.Y >= z.Z)
        {
            return new Quad(x.Y + y.X, 1 - x.X + y.Y - z.Z, y.Z + z.Y, z.X - x.Z).Normalize();
        }

        return new Quad(z.X + x.Z, y.Z + z.Y, 1 - x.X - y.Y + z.Z, x.Y - y.X).Normalize();
    }

    private static Quad PerpendicularToBoth(Quad a, Quad b)
    {
        Quad cross = a.Cross(b);
        if (cross.Dot(cross) >= RoundingNoiseSquare)
        {
            return cross.Normalize();
        }

        // They are parallel, or one is missing. Take the x axis, or the y axis if they lie close to x.
        Quad known = a.IsZero ? b : a;
        Quad axis = Math.Abs(known.X) < 0.9 ? new(1, 0, 0, 0) : new(0, 1, 0, 0);
        return known.ScaleAdd(-known.Dot(axis), axis).Normalize();
    }
}
