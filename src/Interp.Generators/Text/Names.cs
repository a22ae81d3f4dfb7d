namespace Interp.Generators;

/// <summary>The runtime and library types that generated code mentions.</summary>
internal static class Names
{
    public const string Kernels = "global::Interp.CompilerServices.";
    public const string PackedTuples = Kernels + "PackedTuples";
    public const string LongTuples = Kernels + "LongTuples";
    public const string AngleTuples = Kernels + "AngleTuples";
    public const string TupleSpans = Kernels + "TupleSpans";
    public const string CompositeSpans = Kernels + "CompositeSpans";
    public const string TupleBlend = Kernels + "TupleBlend";
    public const string Scalars = Kernels + "Scalars";
    public const string SpanArguments = Kernels + "SpanArguments";
    public const string FlatForm = Kernels + "FlatForm";
    public const string ReadonlyFields = Kernels + "ReadonlyFields";

    public const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public const string Separate =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    public const string Obsolete = "[global::System.Obsolete(\"Only obsolete code may use the members that are obsolete as errors.\")]";

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";
}
