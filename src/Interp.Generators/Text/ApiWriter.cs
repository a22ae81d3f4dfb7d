using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Writes the members that users call.</summary>
internal sealed class ApiWriter(SourceWriter writer, TargetModel target, ShapeWriter shape)
{
    private readonly string type = target.Part.TypeName;
    private readonly string modifiers = $"{target.Accessibility} static";

    /// <summary>The t of a span form that has only one.</summary>
    private string OneTime => target.Clamps ? $"{RuntimeNames.Scalars}.Clamp(t)" : "t";

    public void Write()
    {
        WriteInterpolator();
        foreach (BlendModel blend in target.Blends)
        {
            WriteScalarForm(blend);
            if (blend.HasDestinationForm)
            {
                StartDocumentedMember(Summaries.Destination(target, blend.Method));
                DestinationWriter.Write(writer, target, blend);
            }

            WriteTryForms(blend);
            foreach (SpanForm form in blend.Spans)
            {
                WriteSpanForm(blend, form);
            }
        }

        if (target.Part is TuplePart tuple)
        {
            WriteTupleMembers(tuple);
        }
        else if (target.Part is MatrixPart { IsTuple: true } matrix)
        {
            WriteTupleMembers(matrix.Elements);
        }
    }

    /// <summary>Element <c>i</c> of a read-only span, without the indexer that some builds of Mono lack.</summary>
    private static string ElementOf(string span) => $"{RuntimeNames.Services}SpanElements.At({span}, i)";

    private void StartDocumentedMember(string documentation)
    {
        writer.StartMember();
        writer.Line(documentation);
        writer.Line(AttributeText.Generated);
    }

    private void WriteInterpolator()
    {
        if (target.PropertyName is not null)
        {
            StartDocumentedMember(Summaries.Interpolator);
            if (target.Part is ClassPart { IsInheritable: true } instance)
            {
                writer.Line($"[{RuntimeNames.Services}Inheritable(isWritable: {Literal(instance.WhyNotWritable is null)})]");
            }

            writer.Line($"{modifiers} {shape.InterpolatorType} {target.PropertyName} => {shape.Instance};");
        }

        if (target.WritesInterface)
        {
            writer.StartMember();
            writer.Line(AttributeText.Generated);
            writer.Line($"global::Interp.Interpolator<{type}> {RuntimeNames.Interpolatable(type)}.Interpolator => {shape.Instance};");
        }
    }

    private void WriteScalarForm(BlendModel blend)
    {
        if (blend.Scalar != ScalarForm.Generated)
        {
            return;
        }

        string signature = $"{modifiers} {type} {blend.Method}({type} a, {type} b, {target.Time.Name} t)";
        StartDocumentedMember(Summaries.Scalar(target, blend.Method));
        if (shape.HoldsBodyOf(blend) || blend.SameAs is not null)
        {
            writer.Line(AttributeText.AggressiveInlining);
            writer.ExpressionBodied(signature, $"{shape.Callee(blend)}(a, b, t)");
        }
        else
        {
            BlendBodies.Write(writer, signature, target, blend.Method);
        }
    }

    private void WriteTryForms(BlendModel blend)
    {
        TryFormWriter forms = new(writer, target, blend);
        if (blend.HasTryDestinationForm)
        {
            StartDocumentedMember(Summaries.TryDestination(target, blend.Method));
            forms.WriteIntoDestination();
        }

        if (blend.HasTryOutForm)
        {
            StartDocumentedMember(Summaries.TryOut(target, blend.Method));
            forms.WriteOutResult(shape.Callee(blend));
        }
    }

    private void WriteSpanForm(BlendModel blend, SpanForm form)
    {
        string signature = $"{modifiers} void {blend.Method}({SourceWriter.Indented(form.Parameters(type, target.Time.Name))})";
        StartDocumentedMember(Summaries.Span(target, blend.Method, form));
        if (target.Blends.Any(same => same.Method == blend.SameAs && same.Spans.Contains(form)))
        {
            writer.ExpressionBodied(signature, $"{target.HostName}.{blend.SameAs}(a, b, t, destination)");
        }
        else if (blend.Scalar != ScalarForm.Declared && KernelCall(blend.Method, form) is { } call)
        {
            writer.ExpressionBodied(signature, call);
        }
        else
        {
            // Inlined into its caller, the loop would use up the budget that the JIT needs to inline the kernels into it.
            writer.Line(AttributeText.NoInlining);
            writer.Block(signature, () => WriteSpanBody(blend, form));
        }
    }

    /// <summary>The call of a span kernel, if the type is a tuple under this method and can be blended as it lies in memory.</summary>
    private string? KernelCall(Method method, SpanForm form)
    {
        // A matrix lerps element by element, as a tuple does.
        Part part = target.Part is MatrixPart matrix && method == Method.Lerp ? matrix.Elements : target.Part;
        if (part is not TuplePart tuple || !SpanKernels.CanVectorize(tuple) || tuple.Scalar != target.Time)
        {
            return null;
        }

        // The kernels do not clamp, so many values of t go one by one through the scalar form, which does.
        if (target.Clamps && form.HasManyTimes())
        {
            return null;
        }

        return SpanKernels.Tuples(tuple, method, OneTime);
    }

    private void WriteSpanBody(BlendModel blend, SpanForm form)
    {
        // A hand-written blend must be called for each element, so no kernel can stand in for it.
        bool mayVectorize = blend.Scalar != ScalarForm.Declared && form == SpanForm.PairsAtOneTime;
        if (mayVectorize && target.Words is { } words)
        {
            writer.Line($"if ({SpanKernels.TryWords(words, RuntimeNames.Method(blend.Method), OneTime)}) return;");
        }

        string[] spans = form.InputSpans();
        writer.Line($"{RuntimeNames.SpanArguments}.Check({string.Join(", ", spans)}, destination);");
        if (mayVectorize && target.Part is ScalarPart scalar && SpanKernels.CanVectorize(scalar))
        {
            writer.Line(SpanKernels.Numbers(OneTime) + ";");
            return;
        }

        writer.Block($"for (int i = 0; i < {spans[0]}.Length; i++)", () => writer.Line($"destination[i] = {BlendOfElement(blend, form)};"));
    }

    private string BlendOfElement(BlendModel blend, SpanForm form)
    {
        Endpoints pair = form.HasManyPairs() ? new(ElementOf("a"), ElementOf("b"), target.Time) : Endpoints.Parameters(target.Time);
        string time = form.HasManyTimes() ? ElementOf("t") : "t";
        if (blend.Scalar == ScalarForm.Declared || !target.Part.HoldsReferences())
        {
            return Call(shape.Callee(blend), pair.A, pair.B, time);
        }

        // Even in place, the pair is not overwritten: a span of objects is often a shallow copy of another.
        return PartCalls.BlendRoot(target, blend.Method, pair, $"destination[i], {RuntimeNames.Overwritten}.None", time);
    }

    private void WriteTupleMembers(TuplePart tuple)
    {
        TupleCode code = TupleCode.For(tuple, target.ShapeName);
        if (target.WritesNormalize)
        {
            StartDocumentedMember(Summaries.Normalize(tuple.Kind));
            code.WriteNormalize(writer, $"{modifiers} {type} Normalize({type} value)");
        }

        if (target.WritesDot)
        {
            StartDocumentedMember(Summaries.Dot);
            code.WriteDot(writer, $"{modifiers} {target.Time.Name} Dot({type} a, {type} b)", target.Time);
        }
    }
}
