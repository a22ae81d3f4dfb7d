using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>A tuple of more than four components, which the kernels take as a span: of the struct itself, or of a copy in doubles.</summary>
internal sealed class LongTupleCode(TuplePart tuple, string shape) : TupleCode(tuple, shape)
{
    /// <summary>Copies of longer tuples are rented, so that a method never takes more than 4 KB of stack for them.</summary>
    private const int MaxStackDimension = 256;

    /// <summary>The struct through which the algorithms read and write the components.</summary>
    public string Access =>
        Tuple.HasPackedLayout ? $"{RuntimeNames.Algorithms}RawTuple<{Tuple.TypeName}, {Working.Name}>" : PrivateName("AccessTo");

    protected override Number Working => Tuple.HasPackedLayout ? base.Working : Number.Double;

    private string BlendPrefix => Tuple.Kind.IsPerNumber() ? $"Blend{Tuple.Kind}Of" : "BlendTupleOf";

    private string Components => SpanForms.Span(Working.Name);

    private string Pool => $"global::System.Buffers.ArrayPool<{Working.Name}>.Shared";

    private bool IsRented => !Tuple.HasPackedLayout && Tuple.Dimension > MaxStackDimension;

    public override string Blend(SourceWriter writer, Method method, Endpoints ends)
    {
        string[] kernel = Tuple.Kind.IsPerNumber() ? [] : [$"{RuntimeNames.TupleBlend}.{Kernel(Tuple.Kind, method)}"];
        return Call(PrivateName(BlendPrefix), [.. kernel, ends.A, ends.B, ends.TimeAs(Working), .. Stepped(ends.SteppedEnd)]);
    }

    public override void WriteNormalize(SourceWriter writer, string signature) => writer.Block(signature, () =>
    {
        DeclareSpan(writer, "value", "stored");
        writer.Line($"{RuntimeNames.LongTuples}.Normalize(stored, stored);");
        ReturnTuple(writer, "value", "stored", stepped: "value");
    });

    public override void WriteDot(SourceWriter writer, string signature, Number result) => writer.Block(signature, () =>
    {
        DeclareSpan(writer, "a", "first");
        DeclareSpan(writer, "b", "second");
        writer.Line($"{Working.Name} dot = {RuntimeNames.LongTuples}.Dot(first, second);");
        ReturnRented(writer, "first", "second");
        writer.Line($"return {Convert("dot", Working, result)};");
    });

    public override string Walk(SourceWriter writer, Endpoints ends)
    {
        string kind = $"default({RuntimeNames.Kind(Tuple.Kind)})";
        return Call($"{RuntimeNames.Members}.LongTuple", "ref operation", kind, $"default({Access})", ends.A, ends.B, "t");
    }

    public override void WritePrivateMethods(SourceWriter writer, HashSet<string> written)
    {
        if (written.Add(PrivateName(BlendPrefix)))
        {
            WriteBlend(writer);
        }

        if (Tuple.ByName is { } members && written.Add(Access))
        {
            writer.StartMember();
            string header = $"internal readonly struct AccessTo{Tuple.Label} : {RuntimeNames.Algorithms}ILongTuple<{Tuple.TypeName}>";
            writer.Block(header, () => WriteAccess(writer, members));
        }
    }

    private void WriteBlend(SourceWriter writer)
    {
        string type = Tuple.TypeName;
        string kernel = Tuple.Kind.IsPerNumber() ? "" : $"{RuntimeNames.TupleBlend} blend, ";
        writer.StartMember();
        writer.Block($"internal static {type} {BlendPrefix}{Tuple.Label}({kernel}{type} a, {type} b, {Working.Name} t{SteppedParameter})", () =>
        {
            DeclareSpan(writer, "a", "first");
            DeclareSpan(writer, "b", "second");
            writer.Line(Tuple.Kind.IsPerNumber()
                ? $"{RuntimeNames.PerNumberLerp(Tuple.Kind)}(first, second, t, first);"
                : $"{RuntimeNames.LongTuples}.Blend(blend, first, second, t, first);");
            ReturnRented(writer, "second");
            ReturnTuple(writer, "a", "first", "stepped");
        });
    }

    private void WriteAccess(SourceWriter writer, StructPart members)
    {
        WriteSizes(writer);
        writer.StartMember();
        writer.Block($"public void Read({Tuple.TypeName} value, {Components} stored)", () =>
        {
            writer.Line("int next = 0;");
            StructStatements.Read(
                writer, members, "value", (_, component) => writer.Line($"stored[next++] = {Convert(component, Tuple.Scalar, Working)};"));
        });

        writer.StartMember();
        writer.Block($"public {Tuple.TypeName} Write({Components} stored, {Tuple.TypeName} stepped)", () =>
        {
            writer.Line("int next = 0;");
            StructStatements.Build(writer, members, "stepped", ends: null, (_, _) => Convert("stored[next++]", Working, Tuple.Scalar));
        });
    }

    /// <summary>Declares <paramref name="span"/> as the components of <paramref name="variable"/>.</summary>
    private void DeclareSpan(SourceWriter writer, string variable, string span)
    {
        if (Tuple.HasPackedLayout)
        {
            writer.Line($"{Components} {span} = {ReinterpretAsSpan(variable)};");
            return;
        }

        string dimension = Literal(Tuple.Dimension);
        if (IsRented)
        {
            writer.Line($"{Working.Name}[] {span}Array = {Pool}.Rent({dimension});");
            writer.Line($"{Components} {span} = new {Components}({span}Array, 0, {dimension});");
        }
        else
        {
            writer.Line($"{Components} {span} = stackalloc {Working.Name}[{dimension}];");
        }

        writer.Line($"default({Access}).Read({variable}, {span});");
    }

    private void ReturnRented(SourceWriter writer, params string[] spans)
    {
        if (!IsRented)
        {
            return;
        }

        foreach (string span in spans)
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

        ReturnRented(writer, span);
        writer.Line($"return {variable};");
    }
}
