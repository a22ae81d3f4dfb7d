using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Writes the instance members for state that static code cannot set: get-only properties and captured parameters.</summary>
internal sealed class SetterWriter(SourceWriter writer, HostModel host)
{
    public void Write(Part target)
    {
        switch (target)
        {
            case ClassPart instance:
                WriteForClass(instance);
                break;
            case StructPart composite:
                WriteForStruct(composite);
                break;
            case TuplePart { ByName: { } components }:
                WriteForStruct(components);
                break;
            case MatrixPart { Elements.ByName: { } elements }:
                WriteForStruct(elements);
                break;
            case TuplePart or MatrixPart or ScalarPart or QuantityPart or SteppedPart:
                // These are written whole, and not member by member.
                break;
            default:
                throw target.Unexpected();
        }
    }

    private void WriteForStruct(StructPart part)
    {
        if (part.Constructor is GeneratedConstructor constructor)
        {
            WriteConstructor(part.TypeName, constructor, part.Members, () => writer.Line("this = source;"));
        }

        WriteCapturedAccess(part.Members, getterModifiers: "private readonly");
    }

    private void WriteForClass(ClassPart part)
    {
        if (part.Constructor is { } constructor)
        {
            WriteConstructor(part.TypeName, constructor, part.Blended, () =>
            {
                foreach (MemberModel member in part.Stepped)
                {
                    writer.Line(StructStatements.Assignment(member.Write, "this", member.Access, "source" + member.Access) + ";");
                }
            });
        }

        if (part.NeedsDefaultConstructor)
        {
            writer.StartMember();
            writer.Line("/// <summary>Makes an instance, as the implicit constructor would.</summary>");
            writer.Line(AttributeText.Generated);
            writer.Line($"public {host.Name}() {{ }}");
        }

        WriteCapturedAccess(part.Blended.Concat(part.Stepped), getterModifiers: "private");
    }

    private void WriteCapturedAccess(IEnumerable<MemberModel> members, string getterModifiers)
    {
        foreach (MemberModel member in members.Where(member => member.Write == WriteMode.Captured))
        {
            string method = member.Access.Trim('.', '(', ')');
            string captured = Identifiers.Escape(member.Name);
            string parameter = Identifiers.Unique("value", name => name == member.Name);
            writer.StartMember();
            writer.Line(AttributeText.Generated);
            writer.Line($"{getterModifiers} {member.Part.TypeName} {method}() => {captured};");
            writer.StartMember();
            writer.Line(AttributeText.Generated);
            string assignment = $"{RuntimeNames.ReadonlyFields}.Set(in {captured}, {parameter})";
            writer.Line($"private void {method}({member.Part.TypeName} {parameter}) => {assignment};");
        }
    }

    /// <summary>The constructor takes a value to copy, <c>source</c>, and the members that only it can set.</summary>
    private void WriteConstructor(string type, GeneratedConstructor constructor, IEnumerable<MemberModel> blended, Action copySource)
    {
        writer.StartMember();
        writer.Line($"[{AttributeText.GeneratedCode}]");
        writer.Line($"private enum {constructor.Marker} {{ }}");
        writer.StartMember();
        writer.Line(AttributeText.Generated);
        if (host.UsesObsoleteAsError)
        {
            writer.Line(AttributeText.Obsolete);
        }

        if (constructor.SetsRequiredMembers)
        {
            writer.Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]");
        }

        var members = blended
            .Where(member => member.Write == WriteMode.Constructor)
            .Select(member => (Model: member, Parameter: writer.Local("new" + Identifiers.Capitalize(member.Name))))
            .ToList();
        IEnumerable<string> values = members.Select(member => $"{member.Model.Part.TypeName} {member.Parameter}");
        string signature = Call($"private {host.Name}", [$"{constructor.Marker} _", $"{type} source", .. values]);
        string chain = constructor.PrimaryArguments is { } arguments ? SourceWriter.Indented(Call(": this", [.. arguments])) : "";

        writer.Line(AttributeText.AggressiveInlining);
        writer.Block(signature + chain, () =>
        {
            copySource();
            foreach ((MemberModel model, string parameter) in members)
            {
                writer.Line($"this{model.Access} = {parameter};");
            }
        });
    }
}
