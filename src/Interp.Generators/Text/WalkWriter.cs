using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Writes the method that hands each member of a composite to an algorithm's operation.</summary>
internal sealed class WalkWriter(SourceWriter writer, TargetModel target)
{
    public void Write()
    {
        string type = target.Part.TypeName;
        string operation = target.OperationParameter;
        string parameters = $"ref {operation} operation, in {type} a, in {type} b, double t";
        string signature = $"{type} {RuntimeNames.Algorithms}IShape<{type}>.Walk<{operation}>({parameters})";
        writer.StartMember();

        // The JIT lets a method inline in proportion to its own length. Kept apart from its caller, a walk's budget grows with its members.
        writer.Line(AttributeText.NoInlining);
        if (target.Part is StructPart)
        {
            writer.Block(signature, () => WriteStatements(target.Part));
        }
        else
        {
            writer.ExpressionBodied(signature, Member(target.Part, Endpoints.Parameters(Number.Double)));
        }
    }

    /// <summary>Writes statements that return the walked value.</summary>
    public void WriteStatements(Part part)
    {
        Endpoints ends = Endpoints.Parameters(Number.Double);
        if (part is StructPart composite)
        {
            StructStatements.Build(writer, composite, ends.SteppedEnd, ends, (member, memberEnds) => Member(member, memberEnds!));
        }
        else
        {
            writer.Line($"return {Member(part, ends)};");
        }
    }

    /// <summary>An expression for the new value of anything but a composite. It may first write a statement that the expression depends on.</summary>
    public string Member(Part part, Endpoints ends) => part switch
    {
        ScalarPart scalar => Scalar(scalar, ends),
        TuplePart tuple => TupleCode.For(tuple, target.ShapeName).Walk(writer, ends),
        MatrixPart matrix => new MatrixCode(matrix, target.ShapeName).Walk(ends),
        InterpolatablePart inner => Call($"{RuntimeNames.Members}.Nested", "ref operation", $"{inner.TypeName}.Interpolator", ends.A, ends.B, "t"),
        QuantityPart => Call($"{RuntimeNames.Quantities}.Walk", "ref operation", ends.A, ends.B, "t"),
        CustomBlendPart custom => CustomBlendCalls.Walk(custom, ends, writer.Local("share"), target),
        DelegatedPart delegated => PartCalls.Walk(delegated, ends, target),
        SteppedPart stepped => ends.Select(stepped.Kind),
        _ => throw part.Unexpected(),
    };

    private static string Scalar(ScalarPart scalar, Endpoints ends)
    {
        Number number = scalar.Number;
        if (number.Kind == NumberKind.Integer)
        {
            return $"({number.Name}){Call($"{RuntimeNames.Members}.Rounded", ["ref operation", .. BlendBodies.IntegerArguments(number, ends)])}";
        }

        if (number == Number.Single)
        {
            return Call($"{RuntimeNames.Members}.Number", "ref operation", $"default({RuntimeNames.Kind(scalar.Kind)})", ends.A, ends.B);
        }

        string walked = Call(
            $"{RuntimeNames.Members}.Number",
            "ref operation",
            $"default({RuntimeNames.Kind(scalar.Kind)})",
            Convert(ends.A, number, Number.Double),
            Convert(ends.B, number, Number.Double),
            SizeOf(number));
        return Convert(walked, Number.Double, number);
    }
}
