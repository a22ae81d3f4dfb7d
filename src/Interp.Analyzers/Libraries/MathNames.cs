using Interp.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using static Interp.Analyzers.Libraries.MathFunction;

namespace Interp.Analyzers.Libraries;

/// <summary>Recognises maths functions by name and by the number and types of their inputs.</summary>
internal static class MathNames
{
    private static readonly (MathFunction Function, int Arity, string Names)[] Table =
    [
        (Acos, 1, "Acos Acosf"),
        (Asin, 1, "Asin Asinf"),
        (Atan, 1, "Atan Atanf"),
        (Sin, 1, "Sin Sinf"),
        (Cos, 1, "Cos Cosf"),
        (Tanh, 1, "Tanh"),
        (Sqrt, 1, "Sqrt Sqrtf SquareRoot"),
        (InverseSqrt, 1, "InverseSqrt InvSqrt Rsqrt InverseSqrtFast ReciprocalSqrt ReciprocalSqrtEstimate"),
        (Exp, 1, "Exp Expf"),
        (Abs, 1, "Abs Fabs Absf"),
        (Sign, 1, "Sign"),
        (Clamp01, 1, "Clamp01 Saturate"),
        (IsNaN, 1, "IsNaN"),
        (IsFinite, 1, "IsFinite"),
        (Atan2, 2, "Atan2 Atan2f"),
        (Pow, 2, "Pow Powf"),
        (CopySign, 2, "CopySign"),
        (Min, 2, "Min Fmin MinNumber MinNative"),
        (Max, 2, "Max Fmax MaxNumber MaxNative"),
        (CompareTo, 2, "CompareTo"),
        (Approximately, 2, "Approximately IsEqualApprox NearEqual"),
        (Clamp, 3, "Clamp Clampf Clamped ClampNative"),
        (Dot, 2, "Dot DotProduct ScalarProduct InnerProduct"),
        (Cross, 2, "Cross CrossProduct"),
        (Length, 1, "Length Magnitude Norm GetLength GetMagnitude LengthFast Len"),
        (LengthSquared, 1, "LengthSquared LengthSq LengthSqr SqrMagnitude SqrLength SquaredLength MagnitudeSquared NormSquared"),
        (Distance, 2, "Distance DistanceTo"),
        (Normalize, 1, "Normalize Normalized Normalise Normalised NormalizeSafe SafeNormalize NormalizeFast GetNormalized Unitize"),
        (Conjugate, 1, "Conjugate Conjugated"),
        (Inverse, 1, "Inverse Invert Inverted Inversed"),
        (Concatenate, 2, "Concatenate ConcatenateWithoutOverlap"),
        (Lerp, 3, "Lerp LerpUnclamped LinearInterpolate"),
        (Nlerp, 3, "Nlerp NlerpUnclamped"),
        (Slerp, 3, "Slerp SlerpUnclamped Slerpni SlerpUnflipped"),
        (Add, 2, "Add"),
        (Subtract, 2, "Subtract Sub"),
        (Multiply, 2, "Multiply Mul Mult Scale"),
        (Divide, 2, "Divide Div"),
        (Negate, 1, "Negate Negated"),
        (ToDegrees, 1, "ToDegrees RadiansToDegrees RadToDeg Rad2Deg"),
        (ToRadians, 1, "ToRadians DegreesToRadians DegToRad Deg2Rad"),
        (Select, 3, "Select"),
    ];

    private static readonly Dictionary<string, MathFunction> ByName = Table
        .SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Function)))
        .ToDictionary(entry => entry.name, entry => entry.Function, StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<MathFunction, int> Arities = Table.ToDictionary(entry => entry.Function, entry => entry.Arity);

    /// <summary>The function that has this name, whatever its signature.</summary>
    public static MathFunction Named(string name) => ByName.TryGetValue(name, out MathFunction function) ? function : None;

    /// <summary>Whether inputs of these types, the receiver's first, are what <paramref name="function"/> takes.</summary>
    public static bool Accepts(MathFunction function, ITypeSymbol[] inputs)
    {
        if (function == None || inputs.Length != Arities[function])
        {
            return false;
        }

        return function switch
        {
            Select => NumberTypes.IsBoolean(inputs[2]),
            CompareTo => NumberTypes.IsScalar(inputs[1]),

            // An array or a vector of any length has a dot product and can be normalised too, but its Length is a count.
            Dot or Normalize => inputs.All(type => type.SpecialType == SpecialType.None),
            Cross or Length or LengthSquared or Distance or Conjugate or Inverse or Concatenate =>
                inputs.All(type => TupleTypes.ShapeOf(type) is not null),
            _ => inputs.All(NumberTypes.IsScalarOrTuple),
        };
    }
}
