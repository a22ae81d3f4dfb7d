using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Writes the forms of a blend that return false where the others would step for want of a partner, such as <c>TrySlerp</c>.</summary>
internal sealed class TryFormWriter(SourceWriter writer, TargetModel target, BlendModel blend)
{
    private readonly string type = target.Part.TypeName;
    private readonly string start = $"{target.Accessibility} static bool {blend.TryName}";

    private string EndsPairUp => Call($"{RuntimeNames.Destinations}.PairUp<{type}, {PartCalls.MembersOf(target)}>", "a", "b");

    public void WriteIntoDestination()
    {
        string signature = $"{start}({DestinationWriter.Parameters(target)})";
        if (DestinationWriter.WhyImpossible(target, blend) is { } reason)
        {
            DestinationWriter.WriteRefusal(writer, signature, blend.TryName, reason);
            return;
        }

        writer.Block(signature, () =>
        {
            writer.Line($"if (!{EndsPairUp}) return false;");
            writer.Line(DestinationWriter.Blend(target, blend.Method) + ";");
            writer.Line("return true;");
        });
    }

    /// <summary>Writes the form that gives a new instance, which <paramref name="scalarForm"/> makes.</summary>
    public void WriteOutResult(string scalarForm)
    {
        string mark = target.CanMarkMaybeNull ? $"[global::{FrameworkAttributes.MaybeNullWhen}(false)] " : "";
        writer.Block(Call(start, $"{type} a, {type} b, {target.Time.Name} t", $"{mark}out {type} result"), () =>
        {
            writer.Line($"result = {EndsPairUp}{SourceWriter.Indented($"? {scalarForm}(a, b, t)\n: null")};");
            writer.Line("return (object)result != null;");
        });
    }
}
