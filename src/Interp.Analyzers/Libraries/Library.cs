namespace Interp.Analyzers.Libraries;

/// <summary>One row of <see cref="KnownLibraries"/>. The defaults are what is taken of a library that has no row.</summary>
/// <param name="Namespace">The namespace that holds the library, itself or in those below it.</param>
internal sealed record Library(string Namespace)
{
    /// <summary>A whole turn in degrees.</summary>
    public const double Degrees = 360;

    /// <summary>A whole turn in radians.</summary>
    public const double Radians = 2 * Math.PI;

    /// <summary>A whole turn in the unit of its <c>Angle</c>, <c>LerpAngle</c> and Euler angles; null if that is not known.</summary>
    public double? Turn { get; init; }

    public double SignOfZero { get; init; }

    /// <summary>Whether its test of near equality is relative alone, so that nothing but zero is near zero.</summary>
    public bool HasRelativeTolerance { get; init; }

    /// <summary>Whether its <c>Lerp</c> and <c>Slerp</c> clamp the weight to [0, 1], unless they are named <c>Unclamped</c>.</summary>
    public bool ClampsWeights { get; init; }

    public bool ClampsAcos { get; init; }

    public bool NormalizesSlerp { get; init; }

    /// <summary>Whether its axis-angle factory normalises the axis. If not, a long axis gives a long quaternion.</summary>
    public bool NormalizesAxis { get; init; }

    /// <summary>Whether normalising a zero vector gives NaN, where others give zero.</summary>
    public bool NormalizesZeroToNaN { get; init; }

    /// <summary>The type that has its scalar functions.</summary>
    public string? MathClass { get; init; }

    /// <summary>The method of <see cref="MathClass"/> that clamps to [0, 1].</summary>
    public string? Clamp01Method { get; init; }

    /// <summary>The method of <see cref="MathClass"/> that lerps an angle the short way round.</summary>
    public string? LerpAngleMethod { get; init; }

    /// <summary>A call on <see cref="MathClass"/> that gives its Euler angle <c>{0}</c> in degrees from -180 to 180.</summary>
    public string? SignedDegreesCode { get; init; }

    /// <summary>Code that gives the seconds of the last frame inside one of its scripts, whatever the time scale.</summary>
    public string? FrameTimeCode { get; init; }

    /// <summary>What follows a quaternion to give its Euler angles.</summary>
    public string? ToEulerCode { get; init; }

    /// <summary>The quaternion's factory that takes those Euler angles back.</summary>
    public string? FromEulerMethod { get; init; }

    /// <summary>How it reads and takes Euler angles in another order; null if it has only one.</summary>
    public EulerOrders? EulerOrders { get; init; }

    /// <summary>Its members by role, separated by spaces. One is written <c>Type.Member</c>, or <c>Member</c> if on several types.</summary>
    public (MemberRole Role, string Members)[] Roles { get; init; } = [];

    /// <summary>Members whose angles are in another unit than <see cref="Turn"/>.</summary>
    public (double Turn, string Members)[] OtherUnits { get; init; } = [];
}
