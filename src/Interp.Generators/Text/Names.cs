using Interp.Generators.Model;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The runtime and library types that generated code mentions.</summary>
internal static class Names
{
    public const string Services = "global::Interp.CompilerServices.";
    public const string Algorithms = "global::Interp.Algorithms.";
    public const string Kinds = "global::Interp.Kinds.";

    public const string PackedTuples = Services + "PackedTuples";
    public const string FloatTuples = Services + "FloatTuples";
    public const string LongTuples = Services + "LongTuples";
    public const string Matrices = Services + "Matrices";
    public const string TupleSpans = Services + "TupleSpans";
    public const string CompositeSpans = Services + "CompositeSpans";
    public const string TupleBlend = Services + "TupleBlend";
    public const string Scalars = Services + "Scalars";
    public const string Members = Services + "Members";
    public const string Interpolators = Services + "Interpolators";
    public const string SpanArguments = Services + "SpanArguments";
    public const string ReadonlyFields = Services + "ReadonlyFields";
    public const string Quantities = Services + "QuantityMembers";
    public const string Destinations = Services + "Destinations";
    public const string Overwritten = Algorithms + "Overwritten";

    public const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public const string Separate =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    public const string Obsolete = "[global::System.Obsolete(\"Only obsolete code may use the members that are obsolete as errors.\")]";

    public static string GeneratedCode { get; } =
        $"global::System.CodeDom.Compiler.GeneratedCode(\"Interp\", \"{typeof(Names).Assembly.GetName().Version.ToString(3)}\")";

    /// <summary>It stands on each member, because on the partial type it would cover the user's own code too.</summary>
    public static string Generated { get; } = $"[{GeneratedCode}, global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";

    public static string Interpolatable(string type) => $"global::Interp.IInterpolatable<{type}>";

    public static string Method(Method method) => $"global::Interp.InterpolationMethod.{method}";

    /// <summary>The runtime's struct that defines a kind for the algorithms.</summary>
    public static string Kind(InterpolationKind kind) => kind.IsPerNumber() ? $"{Kinds}PerNumber<{Kinds}{kind}Kind>" : $"{Kinds}{kind}Kind";

    public static string PerNumberLerp(InterpolationKind kind) => $"{Services}NumberKinds<{Kinds}{kind}Kind>.Lerp";
}
