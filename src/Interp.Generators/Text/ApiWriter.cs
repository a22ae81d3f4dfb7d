using System.Globalization;
using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Writes the members that users call.</summary>
internal sealed class ApiWriter(SourceWriter writer, TargetModel target, ShapeWriter shape)
{
    private readonly string type = target.Part.TypeName;
    private readonly string modifiers = $"{target.Accessibility} static";

    public void Write()
    {
        if (target.PropertyName is not null)
        {
            StartMember(Summaries.Interpolator);
            writer.Line($"{modifiers} {shape.InterpolatorType} {target.PropertyName} => {shape.Instance};");
        }

        foreach (BlendModel blend in target.Blends)
        {
            WriteScalarForm(blend);
            foreach (SpanForm form in blend.Spans)
            {
                WriteSpanForm(blend, form);
            }
        }

        if ((target.Part is MatrixPart { IsTuple: true } matrix ? matrix.Elements : target.Part) is TuplePart tuple)
        {
            WriteTupleMembers(tuple);
        }
    }

    private void StartMember(string documentation)
    {
        writer.Member();
        writer.Line(documentation);
        writer.Line(Names.Generated);
    }

    private void WriteScalarForm(BlendModel blend)
    {
        if (blend.Scalar != ScalarForm.Generated)
        {
            return;
        }

        string signature = $"{modifiers} {type} {blend.Method}({type} a, {type} b, {target.Time.Name} t)";
        StartMember(Summaries.Scalar(target.Part, blend.Method));
        if (shape.HoldsBodyOf(blend) || blend.SameAs is not null)
        {
            writer.Line(Names.Inline);
            writer.Arrow(signature, $"{shape.Callee(blend)}(a, b, t)");
        }
        else
        {
            BlendBodies.Write(writer, signature, target, blend.Method);
        }
    }

    private void WriteSpanForm(BlendModel blend, SpanForm form)
    {
        string signature = $"{modifiers} void {blend.Method}({SourceWriter.Indented(form.Parameters(type, target.Time.Name))})";
        StartMember(Summaries.Span(target.Part, blend.Method, form));
        if (target.Blends.Any(same => same.Method == blend.SameAs && same.Spans.Contains(form)))
        {
            writer.Arrow(signature, $"{target.HostName}.{blend.SameAs}(a, b, t, destination)");
        }
        else if (blend.Scalar != ScalarForm.Declared && KernelTuple(blend.Method) is { } tuple)
        {
            writer.Arrow(signature, KernelCall(tuple, blend.Method));
        }
        else
        {
            // Inlined into its caller, the loop would use up the budget that the JIT needs to inline the kernels into it.
            writer.Line(Names.Separate);
            writer.Block(signature, () => WriteLoop(blend, form));
        }
    }

    /// <summary>The tuple that the span kernels can blend as it lies in memory, if the type is one under this method.</summary>
    private TuplePart? KernelTuple(Method method)
    {
        Part part = target.Part is MatrixPart matrix && method == Method.Lerp ? matrix.Elements : target.Part;
        return part is TuplePart { HasPackedLayout: true } tuple && !tuple.Kind.IsPerNumber() && tuple.Scalar == target.Time ? tuple : null;
    }

    private string KernelCall(TuplePart tuple, Method method)
    {
        string arguments = $"{Names.TupleBlend}.{TupleCode.Kernel(tuple.Kind, method)}, a, b, t, destination";
        bool needsScalarPart = tuple.Kind == InterpolationKind.Rotation && method != Method.Lerp;
        return needsScalarPart
            ? $"{Names.TupleSpans}.Blend<{type}, {target.Time.Name}>({arguments}, {Literal(tuple.ScalarPart)})"
            : $"{Names.TupleSpans}.Blend<{type}>({arguments})";
    }

    private void WriteLoop(BlendModel blend, SpanForm form)
    {
        string pairs = form.HasManyPairs() ? "a, b, " : "";
        string times = form.HasManyTimes() ? "t, " : "";
        string[] pair = form.HasManyPairs() ? [Element("a", "i"), Element("b", "i")] : ["a", "b"];
        string time = form.HasManyTimes() ? Element("t", "i") : "t";
        if (target.Words is { } words && form == SpanForm.PairsAtOneTime && blend.Scalar != ScalarForm.Declared)
        {
            string layout = $"words: {Literal(words.Words)}, stepped: {Mask(words.Stepped)}, units: {Mask(words.Units)}, "
                + $"unitStarts: {Mask(words.UnitStarts)}, scalarParts: {Mask(words.ScalarParts)}";
            writer.Line($"if ({Call($"{Names.CompositeSpans}.TryBlendWords", $"{Names.Method(blend.Method)}, a, b, t, destination", layout)}) return;");
        }

        writer.Line($"{Names.SpanArguments}.Check({pairs}{times}destination);");
        writer.Block($"for (int i = 0; i < {(form.HasManyPairs() ? "a" : "t")}.Length; i++)", () =>
            writer.Line($"destination[i] = {Call(shape.Callee(blend), [.. pair, time])};"));
    }

    private static string Mask(ulong bits) => "0x" + bits.ToString("X", CultureInfo.InvariantCulture);

    private void WriteTupleMembers(TuplePart tuple)
    {
        TupleCode code = TupleCode.For(tuple, target.ShapeName);
        if (target.WritesNormalize)
        {
            StartMember(Summaries.Normalize(tuple.Kind));
            code.WriteNormalize(writer, $"{modifiers} {type} Normalize({type} value)");
        }

        if (target.WritesDot)
        {
            StartMember(Summaries.Dot);
            code.WriteDot(writer, $"{modifiers} {target.Time.Name} Dot({type} a, {type} b)", target.Time);
        }
    }
}
