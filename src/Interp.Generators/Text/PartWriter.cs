using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Writes the struct that implements <c>IPart</c> for a struct, or for the elements of a collection.</summary>
internal sealed class PartWriter(SourceWriter writer, TargetModel target, Part body)
{
    private readonly PartSignatures signatures = new(writer, target, body);

    public void Write(string name, bool clamps)
    {
        writer.StartMember();
        writer.Block($"internal readonly struct {name} : {RuntimeNames.Algorithms}IPart<{body.TypeName}>", () =>
        {
            writer.StartMember();
            BlendBodies.WriteInlining(writer, body);
            signatures.WriteBlend(
                clamps, method => BlendBodies.WriteStatements(writer, body, MemberMethods.InPart(body, method), Endpoints.OfPart, target));
            WriteBlendMany();
            WriteCopy();
            writer.StartMember();
            writer.Line(body is StructPart ? AttributeText.NoInlining : AttributeText.AggressiveInlining);
            writer.Block(signatures.Walk, () => new WalkWriter(writer, target).WriteStatements(body));
        });
    }

    private void WriteBlendMany()
    {
        writer.StartMember();
        if (SpanKernels.Words(body) is { } words)
        {
            writer.ExpressionBodied(signatures.BlendMany, SpanKernels.TryWords(words.Masks, "method", NarrowTime("t", words.Time)));
        }
        else if (SpanKernels.Member(body, Method.Lerp) is null)
        {
            writer.ExpressionBodied(signatures.BlendMany, "false");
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
        writer.StartMember();
        if (body is not StructPart composite || !body.HoldsReferences())
        {
            writer.ExpressionBodied(signatures.Copy, PartCalls.Copy(body, Endpoints.OfCopy, target));
            return;
        }

        // A constructor takes all the members that it sets, whether they change or not.
        IEnumerable<MemberModel> written = composite.Members
            .Where(member => member.Part.HoldsReferences() || member.Write == WriteMode.Constructor);
        StructPart copied = composite with { Members = new(written), HasSteppedState = true };
        writer.Block(signatures.Copy, () => StructStatements.Build(
            writer, copied, "value", Endpoints.OfCopy, (part, ends) => PartCalls.Copy(part, ends!, target)));
    }
}
