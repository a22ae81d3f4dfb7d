using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>The code for one matrix type. The runtime takes it apart, given its elements as a long tuple and their layout.</summary>
internal sealed class MatrixCode(MatrixPart matrix, string shape)
{
    public LongTupleCode Elements { get; } = new(matrix.Elements, shape);

    public string Layout => Call(
        $"new {Names.Kinds}MatrixLayout",
        Literal(matrix.Layout.Vectors),
        Literal(matrix.Layout.Coordinates),
        $"{Names.Kinds}MatrixOrder.{matrix.Layout.Order}");

    public string Blend(SourceWriter writer, Method method, Ends ends)
    {
        if (method == Method.Lerp)
        {
            return Elements.Blend(writer, method, ends);
        }

        string t = ends.TimeAs(Number.Double);
        return matrix.Elements.HasPackedLayout && matrix.Elements.Scalar == Number.Single
            ? Call($"{Names.Matrices}.BlendFloats", Names.Method(method), Layout, ends.A, ends.B, t)
            : Call($"{Names.Matrices}.Blend", Names.Method(method), Layout, $"default({Elements.Access})", ends.A, ends.B, t);
    }

    public string Walk(Ends ends) => Call($"{Names.Members}.Matrix", "ref operation", Layout, $"default({Elements.Access})", ends.A, ends.B, "t");
}
