using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>A tuple of more than four components, which the kernels take as a span: of the struct itself, or of a copy in doubles.</summary>
internal sealed class LongTupleCode(TuplePart tuple, string shape) : TupleCode(tuple, shape)
{
    /// <summary>Copies of longer tuples are rented, so that a method never takes more than 4 KB of stack for them.</summary>
    private const int MaxStackDimension = 256;

    /// <summary>The struct through which the algorithms read and write the components.</summary>
    public string Access => Tuple.HasPackedLayout ? $"{Names.Algorithms}RawTuple<{Tuple.TypeName}, {Working.Name}>" : Private("AccessTo");

    protected override Number Working => Tuple.HasPackedLayout ? base.Working : Number.Double;

    private string BlendVerb => Tuple.Kind.IsPerNumber() ? $"Blend{Tuple.Kind}Of" : "BlendTupleOf";

    private string Components => SpanForms.Span(Working.Name);

    private string Pool => $"global::System.Buffers.ArrayPool<{Working.Name}>.Shared";

    private bool IsRented => !Tuple.HasPackedLayout && Tuple.Dimension > MaxStackDimension;

    public override string Blend(SourceWriter writer, Method method, Ends ends)
    {
        string[] kernel = Tuple.Kind.IsPerNumber() ? [] : [$"{Names.TupleBlend}.{Kernel(Tuple.Kind, method)}"];
        return Call(Private(BlendVerb), [.. kernel, ends.A, ends.B, ends.TimeAs(Working), .. Stepped(ends.Select(InterpolationKind.Step))]);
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

    public override string Walk(SourceWriter writer, Ends ends) =>
        Call($"{Names.Members}.LongTuple", "ref operation", $"default({Names.Kind(Tuple.Kind)})", $"default({Access})", ends.A, ends.B, "t");

    public override void WritePrivateMethods(SourceWriter writer, HashSet<string> written)
    {
        if (written.Add(Private(BlendVerb)))
        {
            WriteBlend(writer);
        }

        if (Tuple.ByName is { } members && written.Add(Access))
        {
            writer.Member();
            writer.Block($"internal readonly struct AccessTo{Tuple.Label} : {Names.Algorithms}ILongTuple<{Tuple.TypeName}>", () => WriteAccess(writer, members));
        }
    }

    private void WriteBlend(SourceWriter writer)
    {
        string type = Tuple.TypeName;
        string kernel = Tuple.Kind.IsPerNumber() ? "" : $"{Names.TupleBlend} blend, ";
        writer.Member();
        writer.Block($"internal static {type} {BlendVerb}{Tuple.Label}({kernel}{type} a, {type} b, {Working.Name} t{SteppedParameter})", () =>
        {
            Open(writer, "a", "first");
            Open(writer, "b", "second");
            writer.Line(Tuple.Kind.IsPerNumber()
                ? $"{Names.PerNumberLerp(Tuple.Kind)}(first, second, t, first);"
                : $"{Names.LongTuples}.Blend(blend, first, second, t, first);");
            Close(writer, "second");
            ReturnTuple(writer, "a", "first", "stepped");
        });
    }

    private void WriteAccess(SourceWriter writer, StructPart members)
    {
        WriteSizes(writer);
        writer.Member();
        writer.Block($"public void Read({Tuple.TypeName} value, {Components} stored)", () =>
        {
            writer.Line("int next = 0;");
            StructWalker.Read(
                writer, members, "value", (_, component) => writer.Line($"stored[next++] = {Convert(component, Tuple.Scalar, Working)};"));
        });

        writer.Member();
        writer.Block($"public {Tuple.TypeName} Write({Components} stored, {Tuple.TypeName} stepped)", () =>
        {
            writer.Line("int next = 0;");
            StructWalker.Build(writer, members, "stepped", ends: null, (_, _) => Convert("stored[next++]", Working, Tuple.Scalar));
        });
    }

    /// <summary>Declares <paramref name="span"/> as the components of <paramref name="variable"/>.</summary>
    private void Open(SourceWriter writer, string variable, string span)
    {
        string dimension = Literal(Tuple.Dimension);
        if (IsRented)
        {
            writer.Line($"{Working.Name}[] {span}Array = {Pool}.Rent({dimension});");
        }

        string source = Tuple.HasPackedLayout ? View(variable)
            : IsRented ? $"new {Components}({span}Array, 0, {dimension})"
            : $"stackalloc {Working.Name}[{dimension}]";
        writer.Line($"{Components} {span} = {source};");
        if (!Tuple.HasPackedLayout)
        {
            writer.Line($"default({Access}).Read({variable}, {span});");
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
        if (!Tuple.HasPackedLayout)
        {
            writer.Line($"{variable} = default({Access}).Write({span}, {(Tuple.HasSteppedState ? stepped : variable)});");
        }

        Close(writer, span);
        writer.Line($"return {variable};");
    }
}
