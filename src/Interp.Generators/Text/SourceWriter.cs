using System.Text;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>Builds indented source text, with the same line ends on every platform.</summary>
internal sealed class SourceWriter
{
    private const int IndentSize = 4;

    private readonly StringBuilder text = new();
    private readonly HashSet<string> locals = [];
    private int depth;
    private bool isAtBlockStart = true;

    /// <summary>Writes a line, or several.</summary>
    public void Line(string lines)
    {
        foreach (string line in lines.Split('\n'))
        {
            text.Append(' ', depth * IndentSize).Append(line).Append('\n');
        }

        isAtBlockStart = false;
    }

    /// <summary>Starts a member: a blank line unless it is the first, and all names of locals are free again.</summary>
    public void StartMember()
    {
        locals.Clear();
        if (!isAtBlockStart)
        {
            BlankLine();
        }
    }

    public void BlankLine() => text.Append('\n');

    public void Block(string header, Action body)
    {
        Line(header);
        Line("{");
        depth++;
        isAtBlockStart = true;
        body();
        depth--;
        Line("}");
    }

    /// <summary>Writes blocks inside each other, the outermost first, with the body in the last.</summary>
    public void NestedBlocks(IReadOnlyList<string> headers, Action body)
    {
        if (headers.Count == 0)
        {
            body();
            return;
        }

        Block(headers[0], () => NestedBlocks([.. headers.Skip(1)], body));
    }

    /// <summary>Writes a member whose body is one expression.</summary>
    public void ExpressionBodied(string signature, string expression) => Line($"{signature} =>{Indented(expression)};");

    /// <summary>A name that no other local of this member has.</summary>
    public string Local(string name)
    {
        string unique = Identifiers.Unique(name, locals.Contains);
        locals.Add(unique);
        return unique;
    }

    /// <summary>The text on lines of its own, one level in.</summary>
    public static string Indented(string lines) => ("\n" + lines).Replace("\n", "\n" + new string(' ', IndentSize));

    public override string ToString() => text.ToString();
}
