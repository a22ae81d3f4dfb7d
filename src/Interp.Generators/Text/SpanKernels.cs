using System.Globalization;
using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Spells the calls that blend the spans <c>a</c> and <c>b</c> into <c>destination</c> with vector instructions.</summary>
internal static class SpanKernels
{
    /// <summary>Whether the kernels can blend a tuple as it lies in memory.</summary>
    public static bool CanVectorize(TuplePart tuple) => tuple.HasPackedLayout && !tuple.Kind.IsPerNumber();

    /// <summary>Whether the kernels can lerp a span of these numbers.</summary>
    public static bool CanVectorize(ScalarPart scalar) => scalar is { Kind: InterpolationKind.Vector, Number.IsFloatOrDouble: true };

    public static string Tuples(TuplePart tuple, Method method, string t)
    {
        string arguments = $"{RuntimeNames.TupleBlend}.{TupleCode.Kernel(tuple.Kind, method)}, a, b, {t}, destination";
        return TupleCode.TakesPositionOfW(tuple.Kind, method)
            ? $"{RuntimeNames.TupleSpans}.Blend<{tuple.TypeName}, {tuple.Scalar.Name}>({arguments}, {Literal(tuple.PositionOfW)})"
            : $"{RuntimeNames.TupleSpans}.Blend<{tuple.TypeName}>({arguments})";
    }

    public static string Numbers(string t) => $"{RuntimeNames.LongTuples}.Blend({RuntimeNames.TupleBlend}.Lerp, a, b, {t}, destination)";

    /// <summary>The call for a span of composites. It returns false, having written nothing, where the runtime cannot vectorise them.</summary>
    public static string TryWords(WordMasks words, string method, string t)
    {
        string layout = $"words: {Literal(words.Words)}, stepped: {Mask(words.Stepped)}, units: {Mask(words.Units)}, "
            + $"unitStarts: {Mask(words.UnitStarts)}, scalarParts: {Mask(words.ScalarParts)}";
        return Call($"{RuntimeNames.CompositeSpans}.TryBlendWords", $"{method}, a, b, {t}, destination", layout);
    }

    /// <summary>The layout of a plain struct, with the type of t that goes with it; null if it has none.</summary>
    public static (WordMasks Masks, Number Time)? Words(Part part)
    {
        foreach (Number time in (Number[])[Number.Single, Number.Double])
        {
            if (WordMasks.Of(part, time) is { } masks)
            {
                return (masks, time);
            }
        }

        return null;
    }

    /// <summary>The call for the elements of a collection, where t is a double; null if they must be blended one by one.</summary>
    public static string? Member(Part element, Method method) => element switch
    {
        ScalarPart scalar when CanVectorize(scalar) => Numbers(Convert("t", Number.Double, scalar.Number)),
        TuplePart tuple when CanVectorize(tuple) => Tuples(tuple, method, Convert("t", Number.Double, tuple.Scalar)),
        InterpolatablePart { HasSpanForms: true } inner => $"{inner.TypeName}.{method}(a, b, {NarrowTime("t", inner.Time)}, destination)",
        _ => null,
    };

    private static string Mask(ulong bits) => "0x" + bits.ToString("X", CultureInfo.InvariantCulture);
}
