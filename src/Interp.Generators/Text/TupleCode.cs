using Interp.Generators.Model;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The code for one tuple type: expressions over the runtime's kernels, and the private methods that they need.</summary>
/// <param name="tuple">The tuple.</param>
/// <param name="shape">The struct that holds the private methods.</param>
internal abstract class TupleCode(TuplePart tuple, string shape)
{
    protected TuplePart Tuple => tuple;

    /// <summary>The last parameter of a method that builds a tuple, when there is more to the struct than its components.</summary>
    protected string SteppedParameter => tuple.HasSteppedState ? $", {tuple.TypeName} stepped" : "";

    /// <summary>The type in which the kernels compute.</summary>
    protected virtual Number Working => tuple.Scalar.Working;

    public static TupleCode For(TuplePart tuple, string shape) =>
        tuple.IsShort ? new ShortTupleCode(tuple, shape) : new LongTupleCode(tuple, shape);

    /// <summary>The name of the kernel that blends a vector, a direction or a rotation, which is also its name in <c>TupleBlend</c>.</summary>
    public static string Kernel(InterpolationKind kind, Method method) => (kind, method) switch
    {
        (_, Method.Slerp) or (InterpolationKind.Rotation, Method.Nlerp) => $"{method}{kind}",
        _ => method.ToString(),
    };

    /// <summary>Whether that kernel must be told which component is a rotation's w.</summary>
    public static bool TakesPositionOfW(InterpolationKind kind, Method method) => kind == InterpolationKind.Rotation && method != Method.Lerp;

    /// <summary>An expression for the blend. It may first write a statement that the expression depends on.</summary>
    public abstract string Blend(SourceWriter writer, Method method, Endpoints ends);

    /// <summary>An expression that hands the tuple to <c>operation</c>, and gives its new value.</summary>
    public abstract string Walk(SourceWriter writer, Endpoints ends);

    /// <summary>Writes the body of <c>Normalize(value)</c> under its signature.</summary>
    public abstract void WriteNormalize(SourceWriter writer, string signature);

    /// <summary>Writes the body of <c>Dot(a, b)</c> under its signature.</summary>
    public abstract void WriteDot(SourceWriter writer, string signature, Number result);

    /// <summary>Writes the private methods, except those in <paramref name="written"/>: one type can be used under several kinds.</summary>
    public abstract void WritePrivateMethods(SourceWriter writer, HashSet<string> written);

    protected string PrivateName(string prefix) => $"{shape}.{prefix}{tuple.Label}";

    /// <summary>The argument for <see cref="SteppedParameter"/>, if there is one.</summary>
    protected string[] Stepped(string value) => tuple.HasSteppedState ? [value] : [];

    /// <summary>A span over the components of a local or a by-value parameter that has a packed layout.</summary>
    protected string ReinterpretAsSpan(string variable) =>
        $"{RuntimeNames.LongTuples}.Components<{tuple.TypeName}, {Working.Name}>(ref {variable})";

    /// <summary>Writes the two properties that describe a tuple to the algorithms.</summary>
    protected void WriteSizes(SourceWriter writer)
    {
        writer.StartMember();
        writer.Line($"public int Count => {CSharpText.Literal(tuple.Dimension)};");
        writer.Line($"public int NumberSize => {NumberText.SizeOf(tuple.Scalar)};");
    }
}
