using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

/// <summary>A tuple of more than four components, which the kernels take as a span: of the struct itself, or of a copy.</summary>
internal sealed class LongTupleCode(TuplePart tuple, string blender) : TupleCode(tuple, blender)
{
    /// <summary>Copies of longer tuples are rented, so that a method never takes more than 4 KB of stack for them.</summary>
    private const int MaxStackDimension = 256;

    private string Components => Names.Span(Working.Name);

    private string Pool => $"global::System.Buffers.ArrayPool<{Working.Name}>.Shared";

    private bool IsRented => !Tuple.IsProven && Tuple.Dimension > MaxStackDimension;

    public override string Blend(Method method, Ends ends)
    {
        string[] kernel = Tuple.IsAngles ? [] : [$"{Names.TupleBlend}.{Kernel(Tuple.Kind, method)}"];
        return Call(Private("Blend"), [.. kernel, ends.A, ends.B, ends.TimeAs(Working), .. Stepped(ends.Select(BlendKind.Step))]);
    }

    public override void WriteNormalize(SourceWriter writer, string signature) => writer.Block(signature, () =>
    {
        Open(writer, "value", "stored");
        writer.Line($"{Names.LongTuples}.Normalize(stored, stored);");
        ReturnTuple(writer, "value", "stored", stepped: "value");
    });

    public override void WriteDot(SourceWriter writer, string signature, Number result) => writer.Block(signature, () =>
    {
        Open(writer, "a", "first");
        Open(writer, "b", "second");
        writer.Line($"{Working.Name} dot = {Names.LongTuples}.Dot(first, second);");
        Close(writer, "first", "second");
        writer.Line($"return {Convert("dot", Working, result)};");
    });

    public override string Flatten(string value) => Call(Private("Flatten"), value, "components", "ref next");

    public override string Assemble(Ends ends) => Call(Private("Assemble"), ["components", "ref next", .. Stepped(ends.Select(BlendKind.Step))]);

    public override void WritePrivateMethods(SourceWriter writer)
    {
        WriteBlend(writer);
        WriteFlatForm(writer);
        if (Tuple.ByName is { } members)
        {
            WriteCopying(writer, members);
        }
    }

    private void WriteBlend(SourceWriter writer)
    {
        string type = Tuple.TypeName;
        string kernel = Tuple.IsAngles ? "" : $"{Names.TupleBlend} blend, ";
        writer.Member();
        writer.Block($"internal static {type} Blend{Tuple.Label}({kernel}{type} a, {type} b, {Working.Name} t{SteppedParameter})", () =>
        {
            Open(writer, "a", "first");
            Open(writer, "b", "second");
            writer.Line(Tuple.IsAngles
                ? $"{Names.AngleTuples}.{Kernel(Tuple.Kind, Method.Lerp)}(first, second, t, first);"
                : $"{Names.LongTuples}.Blend(blend, first, second, t, first);");
            Close(writer, "second");
            ReturnTuple(writer, "a", "first", "stepped");
        });
    }

    private void WriteFlatForm(SourceWriter writer)
    {
        string type = Tuple.TypeName;
        writer.Member();
        writer.Block($"private static void Flatten{Tuple.Label}({type} value, {Names.Span("double")} components, ref int next)", () =>
        {
            Open(writer, "value", "stored");
            writer.Line($"{Names.FlatForm}.Write(components, ref next, stored);");
            Close(writer, "stored");
        });

        writer.Member();
        string parameters = $"{Names.ReadOnlySpan("double")} components, ref int next{SteppedParameter}";
        writer.Block($"private static {type} Assemble{Tuple.Label}({parameters})", () =>
        {
            writer.Line($"{type} value = default;");
            Open(writer, "value", "stored", load: false);
            writer.Line($"{Names.FlatForm}.Read(components, ref next, stored);");
            ReturnTuple(writer, "value", "stored", "stepped");
        });
    }

    private void WriteCopying(SourceWriter writer, StructPart members)
    {
        writer.Member();
        writer.Block($"internal static void Load{Tuple.Label}({Tuple.TypeName} value, {Components} stored)", () =>
        {
            writer.Line("int next = 0;");
            StructWalker.Read(
                writer, members, "value", (_, component) => writer.Line($"stored[next++] = {Convert(component, Tuple.Scalar, Working)};"));
        });

        writer.Member();
        writer.Block($"internal static {Tuple.TypeName} Store{Tuple.Label}({Components} stored{SteppedParameter})", () =>
        {
            writer.Line("int next = 0;");
            StructWalker.Build(writer, members, "stepped", ends: null, (_, _) => Convert("stored[next++]", Working, Tuple.Scalar));
        });
    }

    /// <summary>Declares <paramref name="span"/> as the components of <paramref name="variable"/>.</summary>
    private void Open(SourceWriter writer, string variable, string span, bool load = true)
    {
        string dimension = Literal(Tuple.Dimension);
        if (IsRented)
        {
            writer.Line($"{Working.Name}[] {span}Array = {Pool}.Rent({dimension});");
        }

        string source = Tuple.IsProven ? View(variable)
            : IsRented ? $"new {Components}({span}Array, 0, {dimension})"
            : $"stackalloc {Working.Name}[{dimension}]";
        writer.Line($"{Components} {span} = {source};");
        if (!Tuple.IsProven && load)
        {
            writer.Line($"{Private("Load")}({variable}, {span});");
        }
    }

    private void Close(SourceWriter writer, params string[] spans)
    {
        foreach (string span in spans.Where(_ => IsRented))
        {
            writer.Line($"{Pool}.Return({span}Array);");
        }
    }

    /// <summary>Returns <paramref name="variable"/> with the components that its span now has.</summary>
    private void ReturnTuple(SourceWriter writer, string variable, string span, string stepped)
    {
        if (!Tuple.IsProven)
        {
            writer.Line($"{variable} = {Call(Private("Store"), [span, .. Stepped(stepped)])};");
        }

        Close(writer, span);
        writer.Line($"return {variable};");
    }
}
