using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>The code for one matrix type. The runtime takes it apart, given its elements as a long tuple and their layout.</summary>
internal sealed class MatrixCode(MatrixPart matrix, string shape)
{
    public LongTupleCode Elements { get; } = new(matrix.Elements, shape);

    public string Layout => Call(
        $"new {RuntimeNames.Kinds}MatrixLayout",
        Literal(matrix.Layout.Vectors),
        Literal(matrix.Layout.Coordinates),
        $"{RuntimeNames.Kinds}MatrixOrder.{matrix.Layout.Order}");

    public string Blend(SourceWriter writer, Method method, Endpoints ends)
    {
        if (method == Method.Lerp)
        {
            return Elements.Blend(writer, method, ends);
        }

        string t = ends.TimeAs(Number.Double);
        return matrix.Elements.IsPackedFloats
            ? Call($"{RuntimeNames.Matrices}.BlendFloats", RuntimeNames.Method(method), Layout, ends.A, ends.B, t)
            : Call($"{RuntimeNames.Matrices}.Blend", RuntimeNames.Method(method), Layout, $"default({Elements.Access})", ends.A, ends.B, t);
    }

    public string Walk(Endpoints ends) =>
        Call($"{RuntimeNames.Members}.Matrix", "ref operation", Layout, $"default({Elements.Access})", ends.A, ends.B, "t");
}
