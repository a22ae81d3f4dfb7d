namespace Interp.Analyzers.Rules;

/// <summary>What the <see cref="Prefilter"/> saw in a member. Each is about bound operations and types, never about text.</summary>
[Flags]
internal enum Clues
{
    None = 0,

    /// <summary>A call of Acos, of Asin or of a wrapper of them.</summary>
    ArcFunction = 1 << 0,

    /// <summary>A call that expects a value of unit length.</summary>
    UnitParameter = 1 << 1,

    /// <summary>A sum or a difference of real numbers or of tuples.</summary>
    Sum = 1 << 2,

    /// <summary>A product or a quotient of real numbers or of tuples.</summary>
    Product = 1 << 3,

    /// <summary>A call of Lerp, Slerp or their kin.</summary>
    LerpCall = 1 << 4,

    /// <summary>A call that may add its inputs: a lerp that works on components, or a helper of the project.</summary>
    MixingCall = 1 << 5,

    /// <summary>A quaternion that is taken apart, put together, converted, added or given to a helper of the project.</summary>
    QuaternionParts = 1 << 6,

    /// <summary>The inverse or the conjugate of a quaternion.</summary>
    QuaternionInverse = 1 << 7,

    /// <summary>A value or a place that is declared to be a direction or to have unit length.</summary>
    DeclaredUnit = 1 << 8,

    Normalize = 1 << 9,

    /// <summary>Two or more calls of Normalize, as for the two ends of a blend.</summary>
    SecondNormalize = 1 << 10,

    /// <summary>A function that returns a tuple, or leaves one in a parameter or in <c>this</c>.</summary>
    TupleResult = 1 << 11,

    /// <summary>A sine, or a rotation that is made from an axis and an angle.</summary>
    Sine = 1 << 12,

    /// <summary>A call that gives an angle.</summary>
    Angle = 1 << 13,

    /// <summary>The time of a frame, a clock to measure it by, or code that may run once a frame.</summary>
    Frame = 1 << 14,

    /// <summary>An angle that jumps by a turn.</summary>
    WrappedAngle = 1 << 15,

    /// <summary>A component of a quaternion.</summary>
    QuaternionComponent = 1 << 16,

    /// <summary>An integer division that becomes a real number, or a component of a <c>TimeSpan</c>.</summary>
    TruncatedNumber = 1 << 17,

    /// <summary>A <c>yield return</c>, which in a script may wait for the next frame.</summary>
    Yield = 1 << 18,

    /// <summary>A division by anything but a constant, or a reciprocal root.</summary>
    Division = 1 << 19,

    /// <summary>A longitude, which counts wherever it stands, since a lerp that is stored in one is a blend of angles.</summary>
    Longitude = 1 << 20,

    /// <summary>Nothing is ruled out.</summary>
    All = ~None,
}

/// <summary>The combinations of <see cref="Clues"/> that several rules ask for.</summary>
internal static class ClueTests
{
    public static bool HasAll(this Clues clues, Clues wanted) => (clues & wanted) == wanted;

    public static bool HasAny(this Clues clues, Clues wanted) => (clues & wanted) != Clues.None;

    /// <summary>Whether there may be a lerp, called or written out.</summary>
    public static bool MayLerp(this Clues clues) => clues.HasAll(Clues.LerpCall) || clues.HasAll(Clues.Sum | Clues.Product);

    /// <summary>Whether two tuples may be added, by any means.</summary>
    public static bool MayMix(this Clues clues) => clues.HasAny(Clues.Sum | Clues.MixingCall);
}
