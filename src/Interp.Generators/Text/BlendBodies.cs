using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Writes the scalar form of Lerp, Nlerp and Slerp.</summary>
internal static class BlendBodies
{
    /// <summary>Beyond this many members a call costs little beside the body, and inlining only bloats the caller.</summary>
    private const int MaxInlinedMembers = 8;

    public static void Write(SourceWriter writer, string signature, TargetModel target, Method method)
    {
        Ends ends = Ends.Parameters(target.Time);
        if (target.Part is not StructPart { Members.Count: > MaxInlinedMembers })
        {
            writer.Line(Names.Inline);
        }

        if (target.Part is StructPart composite)
        {
            writer.Block(signature, () => StructWalker.Build(
                writer,
                composite,
                ends.Select(InterpolationKind.Step),
                ends,
                (part, memberEnds) => Blend(writer, part, MemberMethods.Of(part, method), memberEnds!, target)));
        }
        else
        {
            writer.Block(signature, () => writer.Line($"return {Blend(writer, target.Part, method, ends, target)};"));
        }
    }

    private static string Blend(SourceWriter writer, Part part, Method method, Ends ends, TargetModel target) => part switch
    {
        ScalarPart scalar => Scalar(scalar, ends),
        TuplePart tuple => TupleCode.For(tuple, target.ShapeName).Blend(writer, method, ends),
        MatrixPart matrix => new MatrixCode(matrix, target.ShapeName).Blend(writer, method, ends),
        InterpolatablePart inner => Call($"{inner.TypeName}.{method}", ends.A, ends.B, ends.TimeAs(inner.Time)),
        _ => ends.Select(((SteppedPart)part).Kind),
    };

    private static string Scalar(ScalarPart scalar, Ends ends)
    {
        Number number = scalar.Number;
        if (number.Kind == NumberKind.Integer)
        {
            return $"({number.Name}){Call($"{Names.Scalars}.LerpInteger", IntegerArguments(number, ends))}";
        }

        Number working = number.Working;
        string kernel = scalar.Kind.IsPerNumber() ? Names.PerNumberLerp(scalar.Kind) : $"{Names.Scalars}.Lerp";
        return Convert(Call(kernel, Convert(ends.A, number, working), Convert(ends.B, number, working), ends.TimeAs(working)), working, number);
    }

    /// <summary>The ends, t and the range of an integer's blend.</summary>
    public static string[] IntegerArguments(Number integer, Ends ends) =>
        [integer.WideCast + ends.A, ends.B, ends.TimeAs(Number.Double), $"{integer.Name}.MinValue", $"{integer.Name}.MaxValue"];
}
