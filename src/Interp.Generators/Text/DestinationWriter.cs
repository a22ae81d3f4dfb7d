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
        string signature = $"{target.Accessibility} static void {blend.Method}({Parameters(target)})";
        if (WhyImpossible(target, blend) is { } reason)
        {
            WriteRefusal(writer, signature, blend.Method.ToString(), reason);
        }
        else
        {
            writer.ExpressionBodied(signature, Blend(target, blend.Method));
        }
    }

    public static string Parameters(TargetModel target)
    {
        string type = target.Part.TypeName;
        string time = target.Time.Name;
        return target.Part is ClassPart
            ? $"{type} a, {type} b, {time} t, {type} destination"
            : $"in {type} a, in {type} b, {time} t, ref {type} destination";
    }

    /// <summary>The statement, without its semicolon, that blends into <c>destination</c>.</summary>
    public static string Blend(TargetModel target, Method method)
    {
        Endpoints ends = Endpoints.Parameters(target.Time);
        if (target.Part is ClassPart)
        {
            string arguments = $"a, b, {ends.TimeAs(Number.Double)}, destination";
            return Call($"default({PartCalls.RootOf(target)}).BlendInto", RuntimeNames.Method(method), arguments);
        }

        string old = $"destination, {RuntimeNames.Destinations}.Inputs(in a, in b, in destination)";
        return $"destination = {PartCalls.BlendRoot(target, method, ends, old)}";
    }

    /// <summary>Why generated code cannot write this blend into an existing value; null if it can.</summary>
    public static string? WhyImpossible(TargetModel target, BlendModel blend)
    {
        if (blend.Scalar == ScalarForm.Declared || !blend.HasDestinationForm)
        {
            return "it is hand-written; write this overload too";
        }

        return (target.Part as ClassPart)?.WhyNotWritable;
    }

    /// <summary>
    /// Writes an impossible form as one whose use is an error. Without it, a call could bind to the overload of a base class, and
    /// silently skip this class's members.
    /// </summary>
    public static void WriteRefusal(SourceWriter writer, string signature, string name, string reason)
    {
        string message = SymbolDisplay.FormatLiteral($"{name} cannot write into an existing value, because {reason}.", quote: true);
        writer.Line($"[global::System.Obsolete({message}, error: true)]");
        writer.ExpressionBodied(signature, $"throw new global::System.NotSupportedException({message})");
    }
}
