using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Writes the statements that read or set each leaf of a struct, in memory order.</summary>
internal static class StructStatements
{
    /// <summary>Calls <paramref name="leaf"/> with each leaf and the expression that reads it from <paramref name="value"/>.</summary>
    public static void Read(SourceWriter writer, StructPart part, string value, Action<Part, string> leaf)
    {
        foreach (MemberModel member in part.Members)
        {
            ForEachElement(writer, member, access =>
            {
                if (member.Part is StructPart inner)
                {
                    Read(writer, inner, Declare(writer, member, "value", value + access), leaf);
                }
                else
                {
                    leaf(member.Part, value + access);
                }
            });
        }
    }

    /// <summary>Declares <c>result</c>, sets each of its leaves to what <paramref name="leaf"/> gives, and returns it.</summary>
    /// <param name="writer">The method's body.</param>
    /// <param name="part">The struct.</param>
    /// <param name="stepped">The value that supplies the stepped state, if there is any.</param>
    /// <param name="ends">The two ends, if the leaves need them.</param>
    /// <param name="leaf">The new value of a leaf, given its own ends.</param>
    public static void Build(SourceWriter writer, StructPart part, string stepped, Endpoints? ends, Func<Part, Endpoints?, string> leaf)
    {
        string result = writer.Local("result");
        writer.Line($"{part.TypeName} {result} = {(part.HasSteppedState ? stepped : "default")};");
        Write(writer, part, result, ends, leaf);
        writer.Line($"return {result};");
    }

    private static void Write(SourceWriter writer, StructPart part, string result, Endpoints? ends, Func<Part, Endpoints?, string> leaf)
    {
        Dictionary<string, string> forConstructor = [];
        foreach (MemberModel member in part.Members)
        {
            ForEachElement(writer, member, access =>
            {
                string value = member.Part is StructPart inner
                    ? WriteInner(writer, member, inner, result + access, ends?.Member(access), leaf)
                    : leaf(member.Part, ends?.Member(access));
                if (member.Write == WriteMode.Constructor)
                {
                    forConstructor[access] = Declare(writer, member, "new", value);
                }
                else
                {
                    writer.Line(Assignment(member.Write, result, access, value) + ";");
                }
            });
        }

        if (part.Constructor is not null)
        {
            writer.Line($"{result} = {Call("new " + part.TypeName, [.. ConstructorArguments(part, result, forConstructor)])};");
        }
    }

    /// <summary><paramref name="locals"/> has, by its access, the local that holds the new value of each member that the constructor sets.</summary>
    private static IEnumerable<string> ConstructorArguments(StructPart part, string result, Dictionary<string, string> locals)
    {
        switch (part.Constructor)
        {
            case ExistingConstructor existing:
                return existing.Arguments.Select(access => locals.TryGetValue(access, out string? local) ? local : result + access);
            case GeneratedConstructor generated:
                IEnumerable<MemberModel> getOnly = part.Members.Where(member => member.Write == WriteMode.Constructor);
                return [$"default({generated.Marker})", result, .. getOnly.Select(member => locals[member.Access])];
            default:
                throw new ArgumentOutOfRangeException(nameof(part));
        }
    }

    private static string WriteInner(
        SourceWriter writer, MemberModel member, StructPart inner, string current, Endpoints? ends, Func<Part, Endpoints?, string> leaf)
    {
        Endpoints? copies = null;
        if (ends is not null)
        {
            copies = ends with { A = Declare(writer, member, "a", ends.A), B = Declare(writer, member, "b", ends.B) };
        }

        string result = Declare(writer, member, "result", current);
        Write(writer, inner, result, copies, leaf);
        return result;
    }

    /// <summary>The statement, without its semicolon, that sets one member of a variable.</summary>
    public static string Assignment(WriteMode mode, string result, string access, string value) => mode switch
    {
        WriteMode.With => $"{result} = {result} with {{ {access.TrimStart('.')} = {value} }}",
        WriteMode.Overwrite => Call($"{RuntimeNames.ReadonlyFields}.Set", $"in {result}{access}", value),
        WriteMode.Captured => Call(result + access.TrimEnd('(', ')'), value),

        // Inside the constructor, a get-only property is assigned like any other.
        WriteMode.Assign or WriteMode.Constructor => $"{result}{access} = {value}",
        _ => throw new ArgumentOutOfRangeException(nameof(mode)),
    };

    private static string Declare(SourceWriter writer, MemberModel member, string prefix, string value)
    {
        string local = writer.Local(prefix + Identifiers.Capitalize(member.Name));
        writer.Line($"{member.Part.TypeName} {local} = {value};");
        return local;
    }

    private static void ForEachElement(SourceWriter writer, MemberModel member, Action<string> body)
    {
        if (member.Elements is not { } count)
        {
            body(member.Access);
            return;
        }

        string index = writer.Local("i");
        writer.Block($"for (int {index} = 0; {index} < {Literal(count)}; {index}++)", () => body($"{member.Access}[{index}]"));
    }
}
