using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

/// <summary>Writes a blender's channels, and the two methods that turn a value into a row of doubles and back.</summary>
internal sealed class FlatFormWriter(SourceWriter writer, TargetModel target)
{
    private static readonly string NextComponent = Element("components", "next++");

    public void Write()
    {
        Part root = target.Part;
        writer.Member();
        writer.Block($"private {target.BlenderName}(){SourceWriter.Indented(Call(": base", [.. Channels(root)]))}", () => { });

        bool hasChannels = Channels(root).Any();
        writer.Member();
        writer.Block($"public override void Flatten(in {root.TypeName} value, {Names.Span("double")} components)", () =>
        {
            DeclareCursor(hasChannels);
            if (root is StructPart composite)
            {
                StructWalker.Read(writer, composite, "value", Flatten);
            }
            else
            {
                Flatten(root, "value");
            }
        });

        string parameters = $"{Names.ReadOnlySpan("double")} components, in {root.TypeName} a, in {root.TypeName} b, double t";
        Ends ends = Ends.Parameters(Number.Double);
        writer.Member();
        writer.Block($"public override {root.TypeName} Assemble({parameters})", () =>
        {
            DeclareCursor(hasChannels);
            if (root is StructPart composite)
            {
                StructWalker.Build(writer, composite, ends.Select(BlendKind.Step), ends, (part, memberEnds) => Assemble(part, memberEnds!));
            }
            else
            {
                writer.Line($"return {Assemble(root, ends)};");
            }
        });
    }

    private void DeclareCursor(bool isUsed)
    {
        if (isUsed)
        {
            writer.Line("int next = 0;");
        }
    }

    /// <summary>An expression for each list of channels.</summary>
    private static IEnumerable<string> Channels(Part part) => part switch
    {
        ScalarPart scalar => [Channel(scalar.Kind, 1)],
        TuplePart tuple => [Channel(tuple.Kind, tuple.Dimension)],
        InterpolatablePart inner => [$"{BlenderOf(inner)}.Channels"],
        StructPart composite => composite.Members.SelectMany(Channels),
        _ => [],
    };

    private static IEnumerable<string> Channels(MemberModel member) => (member.Elements, member.Part) switch
    {
        (null, _) => Channels(member.Part),
        (int count, ScalarPart scalar) => [Channel(scalar.Kind, count)],
        (int count, _) when Channels(member.Part).Any() => [Call($"{Names.FlatForm}.Repeat", [Literal(count), .. Channels(member.Part)])],
        _ => [],
    };

    private static string Channel(BlendKind kind, int length) =>
        $"new[] {{ new {Names.Kernels}Channel(global::Interp.InterpolationKind.{kind}, {Literal(length)}) }}";

    private static string BlenderOf(InterpolatablePart inner) => $"{Names.Kernels}Interpolators.BlenderOf({inner.TypeName}.Interpolator)";

    private void Flatten(Part part, string value)
    {
        string? statement = part switch
        {
            ScalarPart scalar => $"components[next++] = {Convert(value, scalar.Number, Number.Double)}",
            TuplePart tuple => TupleCode.For(tuple, target.BlenderName).Flatten(value),
            InterpolatablePart inner => Call($"{Names.FlatForm}.Write", "components", "ref next", BlenderOf(inner), value),
            _ => null,
        };
        if (statement is not null)
        {
            writer.Line(statement + ";");
        }
    }

    private string Assemble(Part part, Ends ends) => part switch
    {
        ScalarPart { Number: { Kind: NumberKind.Integer } integer } => AssembleInteger(integer, ends),
        ScalarPart scalar => Convert(NextComponent, Number.Double, scalar.Number),
        TuplePart tuple => TupleCode.For(tuple, target.BlenderName).Assemble(ends),
        InterpolatablePart inner => Call($"{Names.FlatForm}.Read", "components", "ref next", BlenderOf(inner), ends.A, ends.B, "t"),
        _ => ends.Select(((SteppedPart)part).Kind),
    };

    /// <summary>A double cannot hold every 64-bit integer, so one that has not moved from its key is taken from that key.</summary>
    private static string AssembleInteger(Number integer, Ends ends)
    {
        string Rounded(string component) => $"({integer.Name})" + Call(
            $"{Names.Scalars}.Round", component, $"{integer.WideCast}{integer.Name}.MinValue", $"{integer.Name}.MaxValue");

        string key = ends.Select(BlendKind.Step);
        return integer.ExceedsDouble
            ? $"{NextComponent} == {key}{SourceWriter.Indented($"? {key}\n: {Rounded(Element("components", "next - 1"))}")}"
            : Rounded(NextComponent);
    }
}
