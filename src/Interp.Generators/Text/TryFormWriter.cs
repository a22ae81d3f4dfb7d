using Interp.Generators.Model;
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
    public void WriteOutResult(string scalarForm) =>
        writer.Block($"{start}({type} a, {type} b, {target.Time.Name} t, out {type} result)", () =>
        {
            writer.Line($"bool isPaired = {EndsPairUp};");
            writer.Line($"result = isPaired ? {scalarForm}(a, b, t) : null;");
            writer.Line("return isPaired;");
        });
}
