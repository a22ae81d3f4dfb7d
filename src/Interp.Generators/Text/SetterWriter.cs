using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Writes the private instance members for state that static code cannot set: get-only properties and captured parameters.</summary>
internal static class SetterWriter
{
    public static void Write(SourceWriter writer, HostModel host, StructPart part)
    {
        if (part.Constructor is GeneratedConstructor constructor)
        {
            WriteConstructor(writer, host, part, constructor);
        }

        foreach (MemberModel member in part.Members.Where(member => member.Write == WriteMode.Captured))
        {
            string method = member.Access.Trim('.', '(', ')');
            string captured = Identifiers.Escape(member.Name);
            string parameter = Identifiers.Unique("value", name => name == member.Name);
            writer.Member();
            writer.Line(Names.Generated);
            writer.Line($"private readonly {member.Part.TypeName} {method}() => {captured};");
            writer.Member();
            writer.Line(Names.Generated);
            writer.Line($"private void {method}({member.Part.TypeName} {parameter}) => {Names.ReadonlyFields}.Set(in {captured}, {parameter});");
        }
    }

    private static void WriteConstructor(SourceWriter writer, HostModel host, StructPart part, GeneratedConstructor constructor)
    {
        writer.Member();
        writer.Line($"[{Names.GeneratedCode}]");
        writer.Line($"private enum {constructor.Marker} {{ }}");
        writer.Member();
        writer.Line(Names.Generated);
        if (host.UsesForbiddenSymbol)
        {
            writer.Line(Names.Obsolete);
        }

        if (constructor.SetsRequiredMembers)
        {
            writer.Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]");
        }

        var members = part.Members
            .Where(member => member.Write == WriteMode.Constructor)
            .Select(member => (Model: member, Parameter: writer.Local("new" + Identifiers.Capitalize(member.Name))))
            .ToList();
        IEnumerable<string> values = members.Select(member => $"{member.Model.Part.TypeName} {member.Parameter}");
        string signature = Call($"private {host.Name}", [$"{constructor.Marker} _", $"{part.TypeName} source", .. values]);
        string chain = constructor.PrimaryArguments is { } arguments ? SourceWriter.Indented(Call(": this", [.. arguments])) : "";

        writer.Line(Names.Inline);
        writer.Block(signature + chain, () =>
        {
            writer.Line("this = source;");
            foreach ((MemberModel model, string parameter) in members)
            {
                writer.Line($"this{model.Access} = {parameter};");
            }
        });
    }
}
