namespace Interp.Kernels.Formulas;

/// <summary>The great circle from one direction through another: the angle, and the unit tangent at the start.</summary>
internal readonly ref struct Arc<TScalar>
    where TScalar : unmanaged
{
    /// <summary>A part of the end that is perpendicular to the start, and no longer than this, is rounding error and gives no direction.</summary>
    private const double RoundingNoise = 4e-16;

    private readonly Polar<TScalar> from, to;

    /// <summary>1 if the angle is at most 90°, else −1.</summary>
    private readonly double side;

    /// <summary>The parts of the chord <c>to − side·from</c> along the start, and perpendicular to it.</summary>
    private readonly double along, sine;

    // Between opposite directions any plane would do. The tangent is then the start turned by 90° in the plane of two axes: that of its
    // longest component, and the first other one. So it depends on the start alone.
    private readonly int longestAxis, otherAxis;
    private readonly double tangentOnLongest, tangentOnOther;

    public Arc(Polar<TScalar> from, Polar<TScalar> to)
    {
        this.from = from;
        this.to = to;

        double cosine = 0;
        for (int i = 0; i < from.Count; i++)
        {
            cosine += from[i] * to[i];
            if (Math.Abs(from[i]) > Math.Abs(from[longestAxis]))
            {
                longestAxis = i;
            }
        }

        // Working from the short chord, to ∓ from, keeps the tangent perpendicular however near 0° or 180° the angle is.
        side = cosine < 0 ? -1 : 1;
        CompensatedSum projection = default;
        for (int i = 0; i < from.Count; i++)
        {
            projection.Add(Chord(i) * from[i]);
        }

        along = projection.Value;
        CompensatedSum squares = default;
        for (int i = 0; i < from.Count; i++)
        {
            squares.Add(Perpendicular(i) * Perpendicular(i));
        }

        sine = Math.Sqrt(squares.Value);
        Angle = Math.Atan2(sine, side + along);
        if (sine <= RoundingNoise && from.Count > 1)
        {
            otherAxis = longestAxis == 0 ? 1 : 0;
            double length = Math.Sqrt((from[longestAxis] * from[longestAxis]) + (from[otherAxis] * from[otherAxis]));
            tangentOnLongest = -from[otherAxis] / length;
            tangentOnOther = from[longestAxis] / length;
        }
    }

    /// <summary>In [0, π], and accurate at both ends of that range.</summary>
    public double Angle { get; }

    /// <summary>A component of the tangent. It reads only that component of the inputs, so a caller may work in place.</summary>
    public double Tangent(int index)
    {
        // Along a tiny arc a noisy tangent does no harm, because the result hardly moves along it.
        bool isTinyArc = side > 0 && sine > 0;
        if (sine > RoundingNoise || isTinyArc)
        {
            return Perpendicular(index) / sine;
        }

        if (index == longestAxis)
        {
            return tangentOnLongest;
        }

        return index == otherAxis ? tangentOnOther : 0;
    }

    private double Chord(int index) => to[index] - (side * from[index]);

    private double Perpendicular(int index) => Chord(index) - (along * from[index]);
}
