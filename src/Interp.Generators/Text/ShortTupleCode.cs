using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>A tuple of up to four components, which the kernels take packed into one value in x, y, z, w order.</summary>
internal sealed class ShortTupleCode(TuplePart tuple, string shape) : TupleCode(tuple, shape)
{
    private static readonly string[] Lanes = ["X", "Y", "Z", "W"];

    private string Packed => Working == Number.Single ? "global::System.Numerics.Vector4" : RuntimeNames.Services + "Double4";

    /// <summary>Burst does not document the constructor of <c>Vector4</c>, so the runtime makes those.</summary>
    private string Create => Working == Number.Single ? $"{RuntimeNames.PackedTuples}.Create" : "new " + Packed;

    /// <summary>Whether the runtime can pack it, in memory order. A blend treats all lanes alike, once it is told which is a rotation's w.</summary>
    private bool IsRawFloats => Tuple.IsPackedFloats;

    /// <summary>Raw floats stay in memory order. Generated packing puts w last.</summary>
    private int LaneOfW => IsRawFloats ? Tuple.PositionOfW : Lanes.Length - 1;

    private bool NeedsOwnPacking => !Tuple.IsPlainFloats;

    /// <summary>The type in which the algorithms take the components.</summary>
    public string PackedForAlgorithms => NeedsOwnPacking ? Packed : Tuple.TypeName;

    public override string Blend(SourceWriter writer, Method method, Endpoints ends)
    {
        string name = Kernel(Tuple.Kind, method);
        string t = ends.TimeAs(Working);
        string kernel = Tuple.Kind.IsPerNumber() ? RuntimeNames.PerNumberLerp(Tuple.Kind) : $"{RuntimeNames.PackedTuples}.{name}";
        string[] scalarPart = TakesPositionOfW(Tuple.Kind, method) ? [Literal(LaneOfW)] : [];
        if (!IsRawFloats)
        {
            return Unpack(Call(kernel, [Pack(ends.A), Pack(ends.B), t, .. scalarPart]), ends.SteppedEnd);
        }

        // FloatTuples blends a struct without packing it first, but has no form of these kernels.
        bool isSlerpOfVector = method == Method.Slerp && Tuple.Kind != InterpolationKind.Rotation;
        if (Tuple.Kind.IsPerNumber() || isSlerpOfVector)
        {
            return RawUnpack(Call(kernel, RawPack(ends.A), RawPack(ends.B), t));
        }

        string blended = writer.Local("blended");
        writer.Line(Call($"{RuntimeNames.FloatTuples}.{name}", [ends.A, ends.B, t, $"out {Tuple.TypeName} {blended}", .. scalarPart]) + ";");
        return blended;
    }

    public override string Walk(SourceWriter writer, Endpoints ends)
    {
        string walked = writer.Local("walked");
        writer.Line(Call(
            $"{RuntimeNames.Members}.Tuple",
            $"ref operation, default({RuntimeNames.Kind(Tuple.Kind)})",
            $"{PackForAlgorithms(ends.A)}, {PackForAlgorithms(ends.B)}",
            $"{Literal(Tuple.Dimension)}, {SizeOf(Tuple.Scalar)}, out {PackedForAlgorithms} {walked}") + ";");
        return UnpackFromAlgorithms(walked, ends.SteppedEnd);
    }

    /// <summary>Writes the members of <c>IPackedTuple</c>, for a tuple that is the target itself.</summary>
    public void WriteAccess(SourceWriter writer)
    {
        string type = Tuple.TypeName;
        WriteSizes(writer);
        writer.Line($"public bool HasPackedLayout => {Literal(Tuple.HasPackedLayout)};");
        writer.Line($"public {PackedForAlgorithms} Pack({type} value) => {PackForAlgorithms("value")};");
        writer.Line($"public {type} Unpack({PackedForAlgorithms} packed, {type} stepped) => {UnpackFromAlgorithms("packed", "stepped")};");
    }

    public override void WriteNormalize(SourceWriter writer, string signature)
    {
        string kernel = Tuple.Kind == InterpolationKind.Rotation ? "NormalizeRotation" : "Normalize";
        writer.Line(AttributeText.AggressiveInlining);
        writer.ExpressionBodied(signature, Unpack(Call($"{RuntimeNames.PackedTuples}.{kernel}", Pack("value")), "value"));
    }

    public override void WriteDot(SourceWriter writer, string signature, Number result)
    {
        Func<string, string> pack = IsRawFloats ? RawPack : Pack;
        writer.Line(AttributeText.AggressiveInlining);
        writer.ExpressionBodied(signature, Convert(Call($"{RuntimeNames.PackedTuples}.Dot", pack("a"), pack("b")), Working, result));
    }

    public override void WritePrivateMethods(SourceWriter writer, HashSet<string> written)
    {
        if (!NeedsOwnPacking || !written.Add(PrivateName("Pack")))
        {
            return;
        }

        writer.StartMember();
        writer.Line(AttributeText.AggressiveInlining);
        writer.Block($"internal static {Packed} Pack{Tuple.Label}({Tuple.TypeName} value)", () =>
        {
            List<string> stored = ReadStored(writer);
            IEnumerable<string> padding = Enumerable.Repeat("0", Lanes.Length - Tuple.Dimension);
            writer.Line($"return {Call(Create, [.. Tuple.Order.Select(position => stored[position]), .. padding])};");
        });

        writer.StartMember();
        writer.Line(AttributeText.AggressiveInlining);
        writer.Block($"internal static {Tuple.TypeName} Unpack{Tuple.Label}({Packed} packed{SteppedParameter})", () => WriteUnpackBody(writer));
    }

    /// <summary>An expression for each component of <c>value</c>, in memory order.</summary>
    private List<string> ReadStored(SourceWriter writer)
    {
        if (Tuple.ByName is { } members)
        {
            List<string> stored = [];
            StructStatements.Read(writer, members, "value", (_, component) => stored.Add(Convert(component, Tuple.Scalar, Working)));
            return stored;
        }

        if (IsRawFloats)
        {
            writer.Line($"{Packed} stored = {RawPack("value")};");
            return [.. Lanes.Take(Tuple.Dimension).Select(lane => $"stored.{lane}")];
        }

        writer.Line($"{SpanForms.Span(Working.Name)} stored = {ReinterpretAsSpan("value")};");
        return [.. Enumerable.Range(0, Tuple.Dimension).Select(position => $"stored[{Literal(position)}]")];
    }

    private void WriteUnpackBody(SourceWriter writer)
    {
        Queue<string> lanes = new(
            Enumerable.Range(0, Tuple.Dimension).OrderBy(lane => Tuple.Order[lane]).Select(lane => $"packed.{Lanes[lane]}"));
        if (Tuple.ByName is { } members)
        {
            StructStatements.Build(writer, members, "stepped", ends: null, (_, _) => Convert(lanes.Dequeue(), Working, Tuple.Scalar));
        }
        else if (IsRawFloats)
        {
            writer.Line($"return {RawUnpack(Call(Create, [.. lanes]))};");
        }
        else
        {
            writer.Line($"{Tuple.TypeName} result = default;");
            writer.Line($"{SpanForms.Span(Working.Name)} stored = {ReinterpretAsSpan("result")};");
            writer.Line(string.Join("\n", lanes.Select((lane, position) => $"stored[{Literal(position)}] = {lane};")));
            writer.Line("return result;");
        }
    }

    private string Pack(string value) => NeedsOwnPacking ? Call(PrivateName("Pack"), value) : RawPack(value);

    private string Unpack(string packed, string stepped) =>
        NeedsOwnPacking ? Call(PrivateName("Unpack"), [packed, .. Stepped(stepped)]) : RawUnpack(packed);

    private string PackForAlgorithms(string value) => NeedsOwnPacking ? Pack(value) : value;

    private string UnpackFromAlgorithms(string packed, string stepped) => NeedsOwnPacking ? Unpack(packed, stepped) : packed;

    private static string RawPack(string value) => Call($"{RuntimeNames.PackedTuples}.Pack", value);

    private string RawUnpack(string packed) => Call($"{RuntimeNames.PackedTuples}.Unpack<{Tuple.TypeName}>", packed);
}
