using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

/// <summary>A tuple of up to four components, which the kernels take packed into one value in x, y, z, w order.</summary>
internal sealed class ShortTupleCode(TuplePart tuple, string blender) : TupleCode(tuple, blender)
{
    private static readonly string[] Lanes = ["X", "Y", "Z", "W"];

    private string Packed => Working == Number.Single ? "global::System.Numerics.Vector4" : Names.Kernels + "Double4";

    /// <summary>Whether the runtime can pack it, in memory order. A blend treats all lanes alike, so any order serves there.</summary>
    private bool IsRawFloats => Tuple.IsProven && Working == Number.Single;

    private bool NeedsOwnPacking => !IsRawFloats || !Tuple.Order.SequenceEqual(Enumerable.Range(0, Tuple.Dimension));

    public override string Blend(Method method, Ends ends)
    {
        string kernel = $"{(Tuple.IsAngles ? Names.AngleTuples : Names.PackedTuples)}.{Kernel(Tuple.Kind, method)}";
        return IsRawFloats
            ? RawUnpack(Call(kernel, RawPack(ends.A), RawPack(ends.B), ends.TimeAs(Working)))
            : Unpack(Call(kernel, Pack(ends.A), Pack(ends.B), ends.TimeAs(Working)), ends.Select(BlendKind.Step));
    }

    public override void WriteNormalize(SourceWriter writer, string signature)
    {
        string kernel = Tuple.Kind == BlendKind.Rotation ? "NormalizeRotation" : "Normalize";
        writer.Line(Names.Inline);
        writer.Arrow(signature, Unpack(Call($"{Names.PackedTuples}.{kernel}", Pack("value")), "value"));
    }

    public override void WriteDot(SourceWriter writer, string signature, Number result)
    {
        Func<string, string> pack = IsRawFloats ? RawPack : Pack;
        writer.Line(Names.Inline);
        writer.Arrow(signature, Convert(Call($"{Names.PackedTuples}.Dot", pack("a"), pack("b")), Working, result));
    }

    public override string Flatten(string value) =>
        Call($"{Names.FlatForm}.Write", "components", "ref next", Pack(value), Literal(Tuple.Dimension));

    public override string Assemble(Ends ends)
    {
        string read = Working == Number.Single ? "ReadVector4" : "ReadDouble4";
        return Unpack(Call($"{Names.FlatForm}.{read}", "components", "ref next", Literal(Tuple.Dimension)), ends.Select(BlendKind.Step));
    }

    public override void WritePrivateMethods(SourceWriter writer)
    {
        if (!NeedsOwnPacking)
        {
            return;
        }

        writer.Member();
        writer.Line(Names.Inline);
        writer.Block($"internal static {Packed} Pack{Tuple.Label}({Tuple.TypeName} value)", () =>
        {
            List<string> stored = ReadStored(writer);
            IEnumerable<string> padding = Enumerable.Repeat("0", Lanes.Length - Tuple.Dimension);
            writer.Line($"return {Call("new " + Packed, [.. Tuple.Order.Select(position => stored[position]), .. padding])};");
        });

        writer.Member();
        writer.Line(Names.Inline);
        writer.Block($"internal static {Tuple.TypeName} Unpack{Tuple.Label}({Packed} packed{SteppedParameter})", () => WriteUnpackBody(writer));
    }

    /// <summary>An expression for each component of <c>value</c>, in memory order.</summary>
    private List<string> ReadStored(SourceWriter writer)
    {
        if (Tuple.ByName is { } members)
        {
            List<string> stored = [];
            StructWalker.Read(writer, members, "value", (_, component) => stored.Add(Convert(component, Tuple.Scalar, Working)));
            return stored;
        }

        writer.Line(IsRawFloats ? $"{Packed} stored = {RawPack("value")};" : $"{Names.Span(Working.Name)} stored = {View("value")};");
        return [.. Enumerable.Range(0, Tuple.Dimension)
            .Select(position => IsRawFloats ? $"stored.{Lanes[position]}" : $"stored[{Literal(position)}]")];
    }

    private void WriteUnpackBody(SourceWriter writer)
    {
        Queue<string> lanes = new(
            Enumerable.Range(0, Tuple.Dimension).OrderBy(lane => Tuple.Order[lane]).Select(lane => $"packed.{Lanes[lane]}"));
        if (Tuple.ByName is { } members)
        {
            StructWalker.Build(writer, members, "stepped", ends: null, (_, _) => Convert(lanes.Dequeue(), Working, Tuple.Scalar));
        }
        else if (IsRawFloats)
        {
            writer.Line($"return {RawUnpack(Call("new " + Packed, [.. lanes]))};");
        }
        else
        {
            writer.Line($"{Tuple.TypeName} result = default;");
            writer.Line($"{Names.Span(Working.Name)} stored = {View("result")};");
            writer.Line(string.Join("\n", lanes.Select((lane, position) => $"stored[{Literal(position)}] = {lane};")));
            writer.Line("return result;");
        }
    }

    private string Pack(string value) => NeedsOwnPacking ? Call(Private("Pack"), value) : RawPack(value);

    private string Unpack(string packed, string stepped) =>
        NeedsOwnPacking ? Call(Private("Unpack"), [packed, .. Stepped(stepped)]) : RawUnpack(packed);

    private static string RawPack(string value) => Call($"{Names.PackedTuples}.Pack", value);

    private string RawUnpack(string packed) => Call($"{Names.PackedTuples}.Unpack<{Tuple.TypeName}>", packed);
}
