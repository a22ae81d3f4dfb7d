using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Writes the struct that implements <c>IPart</c> for a struct, or for the elements of a collection.</summary>
internal sealed class PartWriter(SourceWriter writer, TargetModel target, Part body)
{
    private readonly PartSignatures signatures = new(writer, target, body);

    public void Write(string name, bool clamps)
    {
        writer.Member();
        writer.Block($"internal readonly struct {name} : {Names.Algorithms}IPart<{body.TypeName}>", () =>
        {
            writer.Member();
            BlendBodies.WriteInlining(writer, body);
            signatures.WriteBlend(clamps, method => BlendBodies.WriteStatements(writer, body, MemberMethods.InPart(body, method), Ends.OfPart, target));
            WriteBlendMany();
            WriteCopy();
            writer.Member();
            writer.Line(body is StructPart ? Names.Separate : Names.Inline);
            writer.Block(signatures.Walk, () => new WalkWriter(writer, target).WriteStatements(body));
        });
    }

    private void WriteBlendMany()
    {
        writer.Member();
        if (SpanKernels.Words(body) is { } words)
        {
            writer.Arrow(signatures.BlendMany, SpanKernels.TryWords(words.Masks, "method", Narrow("t", words.Time)));
        }
        else if (SpanKernels.Member(body, Method.Lerp) is null)
        {
            writer.Arrow(signatures.BlendMany, "false");
        }
        else
        {
            writer.Block(signatures.BlendMany, () => signatures.ForEachMethod(method =>
            {
                writer.Line(SpanKernels.Member(body, MemberMethods.Of(body, method)) + ";");
                writer.Line("return true;");
            }));
        }
    }

    private void WriteCopy()
    {
        writer.Member();
        if (body is not StructPart composite || !body.HoldsReferences())
        {
            writer.Arrow(signatures.Copy, PartCalls.Copy(body, Ends.OfCopy, target));
            return;
        }

        // A constructor takes all the members that it sets, whether they change or not.
        IEnumerable<MemberModel> written = composite.Members.Where(member => member.Part.HoldsReferences() || member.Write == WriteMode.Constructor);
        writer.Block(signatures.Copy, () => StructWalker.Build(
            writer, composite with { Members = new(written), HasSteppedState = true }, "value", Ends.OfCopy, (part, ends) => PartCalls.Copy(part, ends!, target)));
    }
}
