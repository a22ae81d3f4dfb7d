using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Writes the scalar form of Lerp, Nlerp and Slerp.</summary>
internal static class BlendBodies
{
    /// <summary>Beyond this many members a call costs little beside the body, and inlining only bloats the caller.</summary>
    private const int MaxInlinedMembers = 8;

    public static void Write(SourceWriter writer, string signature, TargetModel target, Method method)
    {
        if (target.Part.HoldsReferences())
        {
            writer.ExpressionBodied(signature, PartCalls.BlendAnew(target, method));
            return;
        }

        WriteInlining(writer, target.Part);
        writer.Block(signature, () =>
        {
            if (target.Clamps)
            {
                writer.Line(Clamp(target.Time));
            }

            WriteStatements(writer, target.Part, method, Endpoints.Parameters(target.Time), target);
        });
    }

    public static void WriteInlining(SourceWriter writer, Part part)
    {
        if (part is not StructPart { Members.Count: > MaxInlinedMembers } && !part.HoldsReferences())
        {
            writer.Line(AttributeText.AggressiveInlining);
        }
    }

    /// <summary>The statement that clamps t.</summary>
    public static string Clamp(Number time) => time.Kind == NumberKind.Generic
        ? $"t = {time.Name}.Clamp(t, {time.Name}.Zero, {time.Name}.One);"
        : $"t = {RuntimeNames.Scalars}.Clamp(t);";

    /// <summary>Writes statements that return the blend.</summary>
    public static void WriteStatements(SourceWriter writer, Part part, Method method, Endpoints ends, TargetModel target)
    {
        if (part is StructPart composite)
        {
            StructStatements.Build(
                writer,
                composite,
                ends.SteppedEnd,
                ends,
                (member, memberEnds) => Blend(writer, member, MemberMethods.Of(member, method), memberEnds!, target));
        }
        else
        {
            writer.Line($"return {Blend(writer, part, method, ends, target)};");
        }
    }

    /// <summary>An expression for the blend of anything but a composite. It may first write a statement that the expression depends on.</summary>
    public static string Blend(SourceWriter writer, Part part, Method method, Endpoints ends, TargetModel target) => part switch
    {
        ScalarPart scalar => Scalar(scalar, ends),
        TuplePart tuple => TupleCode.For(tuple, target.ShapeName).Blend(writer, method, ends),
        MatrixPart matrix => new MatrixCode(matrix, target.ShapeName).Blend(writer, method, ends),
        InterpolatablePart inner => Call($"{inner.TypeName}.{method}", ends.A, ends.B, ends.SteppingTimeAs(inner.Time)),
        QuantityPart => Call($"{RuntimeNames.Quantities}.Lerp", ends.A, ends.B, ends.TimeAs(Number.Double)),
        CustomBlendPart custom => CustomBlendCalls.Blend(custom, ends, target),
        DelegatedPart delegated => PartCalls.Blend(delegated, method, ends, target),
        SteppedPart stepped => ends.Select(stepped.Kind),
        _ => throw part.Unexpected(),
    };

    private static string Scalar(ScalarPart scalar, Endpoints ends)
    {
        Number number = scalar.Number;
        if (number.Kind == NumberKind.Integer)
        {
            return $"({number.Name}){Call($"{RuntimeNames.Scalars}.LerpInteger", IntegerArguments(number, ends))}";
        }

        Number working = number.Working;
        string kernel = scalar.Kind.IsPerNumber() ? RuntimeNames.PerNumberLerp(scalar.Kind) : $"{RuntimeNames.Scalars}.Lerp";
        string blended = Call(kernel, Convert(ends.A, number, working), Convert(ends.B, number, working), ends.TimeAs(working));
        return Convert(blended, working, number);
    }

    /// <summary>The ends, t and the range of an integer's blend.</summary>
    public static string[] IntegerArguments(Number integer, Endpoints ends) =>
        [integer.WideCast + ends.A, ends.B, ends.TimeAs(Number.Double), $"{integer.Name}.MinValue", $"{integer.Name}.MaxValue"];
}
