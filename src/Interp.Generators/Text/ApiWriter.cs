using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

/// <summary>Writes the members that users call.</summary>
internal sealed class ApiWriter(SourceWriter writer, TargetModel target, BlenderWriter blender)
{
    private readonly string type = target.Part.TypeName;
    private readonly string modifiers = $"{target.Accessibility} static";

    public void Write()
    {
        if (target.PropertyName is not null)
        {
            writer.Member();
            writer.Line(Summaries.Interpolator);
            writer.Line($"{modifiers} {blender.InterpolatorType} {target.PropertyName} => {target.BlenderName}.Instance;");
        }

        foreach (BlendModel blend in target.Blends)
        {
            WriteScalarForm(blend);
            foreach (SpanForm form in blend.Spans)
            {
                WriteSpanForm(blend, form);
            }
        }

        if (target.Part is TuplePart tuple)
        {
            WriteTupleMembers(tuple);
        }
    }

    private void WriteScalarForm(BlendModel blend)
    {
        if (blend.Scalar != ScalarForm.Generated)
        {
            return;
        }

        string signature = $"{modifiers} {type} {blend.Method}({type} a, {type} b, {target.Time.Name} t)";
        writer.Member();
        writer.Line(Summaries.Scalar(target.Part, blend.Method));
        if (blender.HoldsBodyOf(blend))
        {
            writer.Arrow(signature, $"{blender.Callee(blend)}(a, b, t)");
        }
        else
        {
            BlendBodies.Write(writer, signature, target, blend.Method);
        }
    }

    private void WriteSpanForm(BlendModel blend, SpanForm form)
    {
        string signature = $"{modifiers} void {blend.Method}({SourceWriter.Indented(form.Parameters(type, target.Time.Name))})";
        writer.Member();
        writer.Line(Summaries.Span(target.Part, blend.Method, form));
        if (blend.Scalar != ScalarForm.Declared && target.Part is TuplePart { IsProven: true, IsAngles: false } tuple && tuple.Scalar == target.Time)
        {
            string kernel = $"{Names.TupleBlend}.{TupleCode.Kernel(tuple.Kind, blend.Method)}";
            writer.Arrow(signature, $"{Names.TupleSpans}.Blend<{type}>({kernel}, a, b, t, destination)");
        }
        else
        {
            // Inlined into its caller, the loop would use up the budget that the JIT needs to inline the kernels into it.
            writer.Line(Names.Separate);
            writer.Block(signature, () => WriteLoop(blend, form));
        }
    }

    private void WriteLoop(BlendModel blend, SpanForm form)
    {
        string pairs = form.HasManyPairs() ? "a, b, " : "";
        string times = form.HasManyTimes() ? "t, " : "";
        string[] pair = form.HasManyPairs() ? [Element("a", "i"), Element("b", "i")] : ["a", "b"];
        string time = form.HasManyTimes() ? Element("t", "i") : "t";
        if (target.IsFlat && form == SpanForm.PairsAtOneTime && blend.Scalar != ScalarForm.Declared)
        {
            string method = $"global::Interp.InterpolationMethod.{blend.Method}";
            string inBlocks = $"{Names.CompositeSpans}.TryBlend({target.BlenderName}.Instance, {method}, a, b, t, destination)";
            writer.Block($"if ({inBlocks})", () => writer.Line("return;"));
            writer.BlankLine();
        }

        writer.Line($"{Names.SpanArguments}.Check({pairs}{times}destination);");
        writer.Block($"for (int i = 0; i < {(form.HasManyPairs() ? "a" : "t")}.Length; i++)", () =>
            writer.Line($"destination[i] = {Call(blender.Callee(blend), [.. pair, time])};"));
    }

    private void WriteTupleMembers(TuplePart tuple)
    {
        TupleCode code = TupleCode.For(tuple, target.BlenderName);
        if (target.WritesNormalize)
        {
            writer.Member();
            writer.Line(Summaries.Normalize(tuple.Kind));
            code.WriteNormalize(writer, $"{modifiers} {type} Normalize({type} value)");
        }

        if (target.WritesDot)
        {
            writer.Member();
            writer.Line(Summaries.Dot);
            code.WriteDot(writer, $"{modifiers} {target.Time.Name} Dot({type} a, {type} b)", target.Time);
        }
    }
}
