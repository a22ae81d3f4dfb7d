namespace Interp.Generators;

/// <summary>The signatures of the span forms.</summary>
internal static class SpanForms
{
    public static IReadOnlyList<SpanForm> All { get; } = [SpanForm.PairsAtOneTime, SpanForm.PairsAtOwnTimes, SpanForm.OnePairAtManyTimes];

    public static bool HasManyPairs(this SpanForm form) => form != SpanForm.OnePairAtManyTimes;

    public static bool HasManyTimes(this SpanForm form) => form != SpanForm.PairsAtOneTime;

    /// <summary>The types of a, b, t and destination.</summary>
    public static string[] ParameterTypes(this SpanForm form, string value, string time)
    {
        string end = form.HasManyPairs() ? Names.ReadOnlySpan(value) : value;
        return [end, end, form.HasManyTimes() ? Names.ReadOnlySpan(time) : time, Names.Span(value)];
    }

    public static string Parameters(this SpanForm form, string value, string time) =>
        string.Join(",\n", form.ParameterTypes(value, time).Zip(["a", "b", "t", "destination"], (type, name) => $"{type} {name}"));
}
