using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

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

        switch (target.Part)
        {
            case StructPart composite:
                writer.Block(signature, () => StructWalker.Build(
                    writer, composite, ends.Select(BlendKind.Step), ends, (part, memberEnds) => Member(part, method, memberEnds!, target)));
                break;
            case TuplePart tuple:
                writer.Arrow(signature, TupleCode.For(tuple, target.BlenderName).Blend(method, ends));
                break;
            default:
                writer.Arrow(signature, Member(target.Part, method, ends, target));
                break;
        }
    }

    private static string Member(Part part, Method method, Ends ends, TargetModel target) => part switch
    {
        ScalarPart scalar => Scalar(scalar, ends),
        TuplePart tuple => TupleCode.For(tuple, target.BlenderName).Blend(WithinComposite(tuple.Kind, method), ends),
        InterpolatablePart inner => Call($"{inner.TypeName}.{WithinComposite(inner.Kind, method)}", ends.A, ends.B, ends.TimeAs(inner.Time)),
        _ => ends.Select(((SteppedPart)part).Kind),
    };

    /// <summary>In a composite, vectors always lerp and what is unit always stays so.</summary>
    private static Method WithinComposite(BlendKind kind, Method method) => kind switch
    {
        BlendKind.Direction or BlendKind.Rotation => method == Method.Slerp ? Method.Slerp : Method.Nlerp,
        BlendKind.Auto => method,
        _ => Method.Lerp,
    };

    private static string Scalar(ScalarPart scalar, Ends ends)
    {
        Number number = scalar.Number;
        if (number.Kind == NumberKind.Integer)
        {
            string[] range = [$"{number.Name}.MinValue", $"{number.Name}.MaxValue"];
            string wide = Call($"{Names.Scalars}.LerpInteger", [number.WideCast + ends.A, ends.B, ends.TimeAs(Number.Double), .. range]);
            return $"({number.Name}){wide}";
        }

        Number working = number.Working;
        string kernel = $"{Names.Scalars}.{TupleCode.Kernel(scalar.Kind, Method.Lerp)}";
        return Convert(Call(kernel, Convert(ends.A, number, working), Convert(ends.B, number, working), ends.TimeAs(working)), working, number);
    }
}
