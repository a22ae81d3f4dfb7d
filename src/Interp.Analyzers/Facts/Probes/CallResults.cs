using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>What the maths libraries compute, for a <see cref="Probe"/>.</summary>
internal static class CallResults
{
    /// <summary>The result of a call or a property for these operands; null if it is not modelled.</summary>
    public static double[]? Apply(Value call, double[][] x) => call.Function switch
    {
        MathFunction.Acos => Tuples.Map(x[0], Math.Acos),
        MathFunction.Asin => Tuples.Map(x[0], Math.Asin),
        MathFunction.Atan => Tuples.Map(x[0], Math.Atan),
        MathFunction.Sin => Tuples.Map(x[0], Math.Sin),
        MathFunction.Cos => Tuples.Map(x[0], Math.Cos),
        MathFunction.Exp => Tuples.Map(x[0], Math.Exp),
        MathFunction.Abs => Tuples.Map(x[0], Math.Abs),
        MathFunction.Sqrt => Tuples.Map(x[0], Math.Sqrt),
        MathFunction.InverseSqrt => Tuples.Map(x[0], number => 1 / Math.Sqrt(number)),
        MathFunction.Clamp01 => Tuples.Map(x[0], number => Math.Max(0, Math.Min(1, number))),
        MathFunction.Sign => Tuples.Map(x[0], number => SignOf(number, LibraryLookup.LibraryOf(call.Symbol))),
        MathFunction.IsNaN => Truth(x[0].Any(double.IsNaN)),
        MathFunction.IsFinite => Truth(!x[0].Any(number => double.IsNaN(number) || double.IsInfinity(number))),
        MathFunction.Approximately => Truth(AreNear(x[0], x[1], LibraryLookup.LibraryOf(call.Symbol))),
        MathFunction.Atan2 => Tuples.Map(x, y => Math.Atan2(y[0], y[1])),
        MathFunction.Pow when !call.IsQuaternion => Tuples.Map(x, y => Math.Pow(y[0], y[1])),
        MathFunction.CopySign => Tuples.Map(x, y => y[1] < 0 ? -Math.Abs(y[0]) : Math.Abs(y[0])),
        MathFunction.Min => Tuples.Map(x, y => Math.Min(y[0], y[1])),
        MathFunction.Max => Tuples.Map(x, y => Math.Max(y[0], y[1])),
        MathFunction.Clamp => Tuples.Map(x, y => y.OrderBy(number => number).ElementAt(1)),
        MathFunction.Lerp when IsRawLerp(call) => Tuples.Map(x, y => y[0] + ((y[1] - y[0]) * WeightIn(call, y[2]))),
        MathFunction.Dot => [Tuples.Dot(x[0], x[1])],
        MathFunction.Length => [Tuples.Length(x[0])],
        MathFunction.LengthSquared => [Tuples.Dot(x[0], x[0])],
        MathFunction.Distance => [Tuples.Distance(x[0], x[1])],
        MathFunction.Normalize => Tuples.Scale(x[0], 1 / Tuples.Length(x[0])),
        MathFunction.None => ApplyByName(call, x),
        _ => null,
    };

    public static double[] Truth(bool holds) => [holds ? 1 : 0];

    /// <summary>Whether a Lerp works on each component and does no more. Every engine's quaternion Lerp flips and normalises.</summary>
    public static bool IsRawLerp(Value call) =>
        call.Function == MathFunction.Lerp && (!call.IsQuaternion || UnitContracts.GeneratedKindOf(call) is not null);

    /// <summary>Whether a call only changes a quaternion into a 4-vector or back, as <c>AsVector4</c> does.</summary>
    public static bool IsReinterpretation(Value call)
    {
        if (call is not { Kind: ValueKind.Call, Operands.Length: 1, Shape.Dimension: QuaternionTypes.Dimension, Symbol: IMethodSymbol method })
        {
            return false;
        }

        ITypeSymbol? source = method.Parameters.FirstOrDefault()?.Type ?? method.ReceiverType;
        return TupleTypes.ShapeOf(source) is { Dimension: QuaternionTypes.Dimension }
            && QuaternionTypes.Contains(source) != call.IsQuaternion
            && IsNamedAsReinterpretation(method);
    }

    public static bool IsNamedAsReinterpretation(IMethodSymbol method) => Words.Has(method, "vector4*", "quat*", "float4", "bitcast", "ctor");

    /// <summary>Whether a value is a vector made by repeating a scalar.</summary>
    public static bool IsBroadcast(Value call)
    {
        bool makesVector = call is { Kind: ValueKind.Call, Operands.Length: 1, Shape: not null, IsQuaternion: false };
        bool onlyCopies = call.Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.Conversion };
        return makesVector && onlyCopies && NumberTypes.IsScalar(call[0].Type);
    }

    private static double[]? ApplyByName(Value call, double[][] x)
    {
        double unit = (LibraryLookup.LibraryOf(call.Symbol).Turn ?? Library.Radians) / Library.Radians;
        bool isAngle = NumberTypes.IsReal(call.Type)
            && Words.Has(call.Symbol, "angle")
            && call.Operands.All(operand => operand.Shape is not null);
        return x.Length switch
        {
            1 when IsReinterpretation(call) => x[0],
            1 when IsBroadcast(call) => [.. Enumerable.Repeat(x[0][0], call.Shape!.Dimension)],
            1 when isAngle && call[0].IsQuaternion => [2 * Math.Acos(x[0].Last()) * unit],
            2 when isAngle && call[0].IsQuaternion => [2 * Math.Acos(Math.Abs(Tuples.Dot(x[0], x[1]))) * unit],
            2 when isAngle => [Math.Acos(Tuples.Dot(x[0], x[1])) * unit],
            2 when call.Symbol?.Name is nameof(Equals) or nameof(ReferenceEquals) => Truth(x[0].SequenceEqual(x[1])),
            _ => null,
        };
    }

    private static double SignOf(double number, Library library)
    {
        if (number < 0)
        {
            return -1;
        }

        return number > 0 ? 1 : library.SignOfZero;
    }

    private static bool AreNear(double[] first, double[] second, Library library)
    {
        double size = Math.Max(Tuples.Length(first), Tuples.Length(second));
        return Tuples.Distance(first, second) <= KnownLibraries.Tolerance * (library.HasRelativeTolerance ? size : Math.Max(size, 1));
    }

    private static double WeightIn(Value lerp, double weight) =>
        LibraryLookup.ClampsWeight(lerp.Symbol) ? Math.Max(0, Math.Min(1, weight)) : weight;
}
