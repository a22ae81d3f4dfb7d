using Interp.Shapes;

namespace Interp.Generators;

/// <summary>The code for one tuple type: expressions over the runtime's kernels, and the private methods that they need.</summary>
/// <param name="tuple">The tuple.</param>
/// <param name="blender">The class that holds the private methods.</param>
internal abstract class TupleCode(TuplePart tuple, string blender)
{
    protected TuplePart Tuple => tuple;

    /// <summary>The type in which the kernels compute.</summary>
    protected Number Working => tuple.Scalar.Working;

    /// <summary>The last parameter of a method that builds a tuple, when there is more to the struct than its components.</summary>
    protected string SteppedParameter => tuple.HasSteppedState ? $", {tuple.TypeName} stepped" : "";

    public static TupleCode For(TuplePart tuple, string blender) =>
        tuple.IsShort ? new ShortTupleCode(tuple, blender) : new LongTupleCode(tuple, blender);

    /// <summary>The name of the kernel for a method, which is also its name in <c>TupleBlend</c> unless the tuple holds angles.</summary>
    public static string Kernel(BlendKind kind, Method method) => (kind, method) switch
    {
        (BlendKind.Degrees or BlendKind.Radians, _) => $"Lerp{kind}",
        (_, Method.Slerp) or (BlendKind.Rotation, Method.Nlerp) => $"{method}{kind}",
        _ => method.ToString(),
    };

    public abstract string Blend(Method method, Ends ends);

    /// <summary>Writes the body of <c>Normalize(value)</c> under its signature.</summary>
    public abstract void WriteNormalize(SourceWriter writer, string signature);

    /// <summary>Writes the body of <c>Dot(a, b)</c> under its signature.</summary>
    public abstract void WriteDot(SourceWriter writer, string signature, Number result);

    /// <summary>A call that appends the components to <c>components</c> at <c>next</c>.</summary>
    public abstract string Flatten(string value);

    /// <summary>An expression that builds the tuple from <c>components</c> at <c>next</c>.</summary>
    public abstract string Assemble(Ends ends);

    public abstract void WritePrivateMethods(SourceWriter writer);

    protected string Private(string verb) => $"{blender}.{verb}{tuple.Label}";

    /// <summary>The argument for <see cref="SteppedParameter"/>, if there is one.</summary>
    protected string[] Stepped(string value) => tuple.HasSteppedState ? [value] : [];

    /// <summary>The components of a local or by-value parameter whose layout is proven.</summary>
    protected string View(string variable) => $"{Names.LongTuples}.Components<{tuple.TypeName}, {Working.Name}>(ref {variable})";
}
