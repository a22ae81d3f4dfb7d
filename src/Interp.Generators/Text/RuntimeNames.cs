using Interp.Generators.Model;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The full names of the runtime's types that generated code uses. Those that end in a dot are namespaces.</summary>
internal static class RuntimeNames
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

    public static string Interpolatable(string type) => $"global::Interp.IInterpolatable<{type}>";

    public static string Method(Method method) => $"global::Interp.InterpolationMethod.{method}";

    /// <summary>The runtime's struct that defines a kind for the algorithms.</summary>
    public static string Kind(InterpolationKind kind) => kind.IsPerNumber() ? $"{Kinds}PerNumber<{Kinds}{kind}Kind>" : $"{Kinds}{kind}Kind";

    public static string PerNumberLerp(InterpolationKind kind) => $"{Services}NumberKinds<{Kinds}{kind}Kind>.Lerp";
}
