using Interp.Generators.Model;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The XML documentation of the generated members.</summary>
internal static class Summaries
{
    public const string Dot = "/// <summary>The dot product.</summary>";

    public const string Interpolator = "/// <summary>Mixes, curves, tracks and filters.</summary>";

    public static string Normalize(InterpolationKind kind) =>
        $"/// <summary>Scales to unit length. Zero {(kind == InterpolationKind.Rotation ? "gives the identity" : "stays zero")}.</summary>";

    public static string Scalar(TargetModel target, Method method) => Blend(Meaning(target.Part, method), "The start.", "The end.", Time(target));

    public static string Destination(TargetModel target, Method method) =>
        Scalar(target, method)
        + "\n/// <param name=\"destination\">Receives the result. Its collections and objects are reused where they fit. May be an input.</param>";

    public static string TryDestination(TargetModel target, Method method) => Destination(target, method) + Unpaired("Nothing is then written.");

    public static string TryOut(TargetModel target, Method method) =>
        Scalar(target, method) + "\n/// <param name=\"result\">A new instance.</param>" + Unpaired("The result is then null.");

    public static string Span(TargetModel target, Method method, SpanForm form)
    {
        string meaning = Meaning(target.Part, method);
        string t = form.HasManyTimes() ? "One per result." : Time(target);
        string blend = form.HasManyPairs()
            ? Blend($"Per pair: {meaning}", "The starts.", "The ends.", t)
            : Blend($"Per t: {meaning}", "The start.", "The end.", t);
        return blend
            + "\n/// <param name=\"destination\">The results. May be an input.</param>"
            + "\n/// <exception cref=\"T:System.ArgumentException\">The spans do not fit.</exception>";
    }

    private static string Unpaired(string outcome) =>
        $"\n/// <returns>False if an end is null, or a blended member is null at one end only or differs in length. {outcome}</returns>";

    private static string Time(TargetModel target) => $"0 gives a, 1 gives b. {(target.Clamps ? "Clamped to that range" : "Not clamped")}.";

    private static string Blend(string summary, string a, string b, string t) =>
        $"/// <summary>{summary}</summary>\n"
        + $"/// <param name=\"a\">{a}</param>\n"
        + $"/// <param name=\"b\">{b}</param>\n"
        + $"/// <param name=\"t\">{t}</param>";

    private static string Meaning(Part part, Method method) => (part, method) switch
    {
        (SteppedPart { Kind: InterpolationKind.Step }, _) => "Gives the start while t is below 1, then the end.",
        (SteppedPart, _) => "Gives the start while t is below 0.5, then the end.",
        (ScalarPart scalar, _) when scalar.Kind.IsPerNumber() => scalar.Kind.PerNumberSummary(),
        (ScalarPart or QuantityPart, _) => "Moves along the straight line.",
        (MatrixPart, Method.Lerp) => "Blends each element, which shrinks and shears a matrix that turns. Slerp does not.",
        (MatrixPart, Method.Nlerp) => "Blends scale and translation linearly, and turns the shorter way, fastest in the middle.",
        (MatrixPart, _) => "Blends scale and translation linearly, and turns the shorter way at constant speed.",
        (TuplePart tuple, _) when tuple.Kind.IsPerNumber() => tuple.Kind.PerNumberSummary(),
        (TuplePart { Kind: InterpolationKind.Vector }, Method.Lerp) => "Moves along the straight line.",
        (TuplePart { Kind: InterpolationKind.Vector }, Method.Slerp) => "Turns the direction along the arc, and changes the length linearly.",
        (TuplePart { Kind: InterpolationKind.Rotation }, Method.Lerp) =>
            "Blends each component. The result is not unit, and may lie the long way round.",
        (TuplePart { Kind: InterpolationKind.Rotation }, Method.Nlerp) =>
            "Turns the shorter way between two unit quaternions, fastest in the middle.",
        (TuplePart { Kind: InterpolationKind.Rotation }, Method.Slerp) => "Turns the shorter way between two unit quaternions, at constant speed.",
        (TuplePart, Method.Lerp) => "Blends each component. The result is not of unit length.",
        (TuplePart, Method.Nlerp) => "Blends each component, then normalises.",
        (TuplePart, _) => "Turns along the arc between two unit vectors, at constant speed.",
        (StructPart or ClassPart, Method.Slerp) => "Blends by members: vectors lerp, directions and rotations slerp, the rest steps.",
        (StructPart or ClassPart, _) => "Blends by members: vectors lerp, directions and rotations nlerp, the rest steps.",
        _ => throw part.Unexpected(),
    };
}
