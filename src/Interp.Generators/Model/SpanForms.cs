namespace Interp.Generators.Model;

/// <summary>The signatures of the span forms.</summary>
internal static class SpanForms
{
    public static IReadOnlyList<SpanForm> All { get; } = [SpanForm.PairsAtOneTime, SpanForm.PairsAtOwnTimes, SpanForm.OnePairAtManyTimes];

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static bool HasManyPairs(this SpanForm form) => form != SpanForm.OnePairAtManyTimes;

    public static bool HasManyTimes(this SpanForm form) => form != SpanForm.PairsAtOneTime;

    /// <summary>The names of the inputs that are spans.</summary>
    public static string[] InputSpans(this SpanForm form) => form switch
    {
        SpanForm.PairsAtOneTime => ["a", "b"],
        SpanForm.PairsAtOwnTimes => ["a", "b", "t"],
        SpanForm.OnePairAtManyTimes => ["t"],
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };

    /// <summary>The types of a, b, t and destination.</summary>
    public static string[] ParameterTypes(this SpanForm form, string value, string time)
    {
        string end = form.HasManyPairs() ? ReadOnlySpan(value) : value;
        return [end, end, form.HasManyTimes() ? ReadOnlySpan(time) : time, Span(value)];
    }

    public static string Parameters(this SpanForm form, string value, string time) =>
        string.Join(",\n", form.ParameterTypes(value, time).Zip(["a", "b", "t", "destination"], (type, name) => $"{type} {name}"));
}
