using Interp.Generators.Model;
using Interp.Shapes;
using Microsoft.CodeAnalysis.CSharp;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Writes the form of a blend that goes into an existing value, for a type that holds references.</summary>
internal static class DestinationWriter
{
    public static void Write(SourceWriter writer, TargetModel target, BlendModel blend)
    {
        string type = target.Part.TypeName;
        string time = target.Time.Name;
        string parameters = target.Part is ClassPart
            ? $"{type} a, {type} b, {time} t, {type} destination"
            : $"in {type} a, in {type} b, {time} t, ref {type} destination";
        string signature = $"{target.Accessibility} static void {blend.Method}({parameters})";
        Endpoints ends = Endpoints.Parameters(target.Time);

        // An impossible form is still written, as an error. Without it, a call could bind to the overload of a base class,
        // and silently skip this class's members.
        if (WhyImpossible(target, blend) is { } reason)
        {
            string message = SymbolDisplay.FormatLiteral($"{blend.Method} cannot write into an existing value, because {reason}.", quote: true);
            writer.Line($"[global::System.Obsolete({message}, error: true)]");
            writer.ExpressionBodied(signature, $"throw new global::System.NotSupportedException({message})");
        }
        else if (target.Part is ClassPart)
        {
            string arguments = $"a, b, {ends.TimeAs(Number.Double)}, destination";
            writer.ExpressionBodied(signature, Call($"default({PartCalls.RootOf(target)}).BlendInto", RuntimeNames.Method(blend.Method), arguments));
        }
        else
        {
            string old = $"destination, {RuntimeNames.Destinations}.Inputs(in a, in b, in destination)";
            writer.ExpressionBodied(signature, $"destination = {PartCalls.BlendRoot(target, blend.Method, ends, old)}");
        }
    }

    private static string? WhyImpossible(TargetModel target, BlendModel blend) =>
        blend.Scalar == ScalarForm.Declared ? "it is hand-written; write this overload too" : (target.Part as ClassPart)?.WhyNotWritable;
}
