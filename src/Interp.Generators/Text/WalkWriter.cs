using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Writes the method that hands each member of a composite to an algorithm's operation.</summary>
internal sealed class WalkWriter(SourceWriter writer, TargetModel target)
{
    public void Write()
    {
        string type = target.Part.TypeName, operation = target.OperationParameter;
        string signature = $"public {type} Walk<{operation}>(ref {operation} operation, in {type} a, in {type} b, double t)"
            + SourceWriter.Indented($"where {operation} : struct, {Names.Algorithms}IOperation");
        Ends ends = Ends.Parameters(Number.Double);
        writer.Member();
        if (target.Part is StructPart composite)
        {
            writer.Block(signature, () =>
                StructWalker.Build(writer, composite, ends.Select(InterpolationKind.Step), ends, (part, memberEnds) => Member(part, memberEnds!)));
        }
        else
        {
            writer.Arrow(signature, Member(target.Part, ends));
        }
    }

    private string Member(Part part, Ends ends) => part switch
    {
        ScalarPart scalar => Scalar(scalar, ends),
        TuplePart tuple => TupleCode.For(tuple, target.ShapeName).Walk(ends),
        MatrixPart matrix => new MatrixCode(matrix, target.ShapeName).Walk(ends),
        InterpolatablePart inner => Call($"{Names.Members}.Nested", "ref operation", $"{inner.TypeName}.Interpolator", ends.A, ends.B, "t"),
        _ => ends.Select(((SteppedPart)part).Kind),
    };

    private static string Scalar(ScalarPart scalar, Ends ends)
    {
        Number number = scalar.Number;
        if (number.Kind == NumberKind.Integer)
        {
            return $"({number.Name}){Call($"{Names.Members}.Whole", ["ref operation", .. BlendBodies.IntegerArguments(number, ends)])}";
        }

        string walked = Call(
            $"{Names.Members}.Number",
            "ref operation",
            $"default({Names.Kind(scalar.Kind)})",
            Convert(ends.A, number, Number.Double),
            Convert(ends.B, number, Number.Double),
            SizeOf(number));
        return Convert(walked, Number.Double, number);
    }
}
