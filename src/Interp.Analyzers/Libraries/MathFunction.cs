namespace Interp.Analyzers.Libraries;

/// <summary>The maths functions that the facts know, whichever library or project declares them.</summary>
internal enum MathFunction
{
    None,

    // Of one scalar; Unity.Mathematics and others also apply these to each component of a tuple.
    Acos,
    Asin,
    Atan,
    Sin,
    Cos,
    Tanh,
    Sqrt,
    InverseSqrt,
    Exp,
    Abs,
    Sign,
    Clamp01,
    IsNaN,
    IsFinite,

    // Of several scalars.
    Atan2,
    Pow,
    CopySign,
    Min,
    Max,
    CompareTo,
    Approximately,

    /// <summary>Its operands are in the order declared, which is not always value, low, high.</summary>
    Clamp,

    // Of tuples.
    Dot,
    Cross,
    Length,
    LengthSquared,
    Distance,
    Normalize,
    Conjugate,
    Inverse,
    Concatenate,

    // Of two scalars or tuples and a weight.
    Lerp,
    Nlerp,
    Slerp,

    // These become arithmetic and choices, so no value has them.
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    ToDegrees,
    ToRadians,
    Select,
}
