using Interp.Shapes;
using static Interp.Generators.Expressions;

namespace Interp.Generators;

/// <summary>Writes the private class through which the runtime's algorithms see a type. It also holds every private method.</summary>
internal sealed class BlenderWriter(SourceWriter writer, TargetModel target, bool usesForbiddenSymbol)
{
    private readonly string type = target.Part.TypeName;

    /// <summary>The type of the algorithms' t; a type parameter computes through double.</summary>
    private readonly Number time = target.Time.Working;

    public string InterpolatorType => $"global::Interp.{Interpolator.Class}<{type}>";

    private (string Class, string Factory) Interpolator => target.Part switch
    {
        TuplePart { Kind: BlendKind.Rotation } => ("RotationInterpolator", "Rotation"),
        TuplePart { Kind: BlendKind.Direction } => ("UnitInterpolator", "Direction"),
        TuplePart => ("TupleInterpolator", "Tuple"),
        _ => ("Interpolator", "Composite"),
    };

    /// <summary>Whether the scalar form's body stands here, because it cannot stand in a public method of its own name.</summary>
    public bool HoldsBodyOf(BlendModel blend) =>
        blend.Scalar == ScalarForm.Blocked || (blend.Scalar == ScalarForm.Generated && usesForbiddenSymbol);

    /// <summary>The method that computes the scalar form.</summary>
    public string Callee(BlendModel blend) =>
        HoldsBodyOf(blend) ? $"{target.BlenderName}.Compute{blend.Method}" : $"{target.HostName}.{blend.Method}";

    public void Write()
    {
        writer.Member();
        if (usesForbiddenSymbol)
        {
            writer.Line(Names.Obsolete);
        }

        writer.Block($"private sealed class {target.BlenderName} : {Names.Kernels}Blender<{type}, {time.Name}>", () =>
        {
            writer.Line($"internal static readonly {InterpolatorType} Instance ="
                + SourceWriter.Indented($"{Names.Kernels}Interpolators.{Interpolator.Factory}(new {target.BlenderName}());"));
            new FlatFormWriter(writer, target).Write();
            foreach (BlendModel blend in target.Blends)
            {
                WriteBlend(blend);
            }

            foreach (TuplePart tuple in Tuples(target.Part).Distinct())
            {
                TupleCode.For(tuple, target.BlenderName).WritePrivateMethods(writer);
            }
        });
    }

    private void WriteBlend(BlendModel blend)
    {
        writer.Member();
        writer.Arrow(
            $"protected override {type} {blend.Method}(in {type} a, in {type} b, {time.Name} t)",
            Call(Callee(blend), "a", "b", Convert("t", time, target.Time)));

        if (time == target.Time && blend.Spans.Contains(SpanForm.PairsAtOwnTimes))
        {
            writer.Member();
            writer.Arrow(
                $"protected override void {blend.Method}({SourceWriter.Indented(SpanForm.PairsAtOwnTimes.Parameters(type, time.Name))})",
                $"{target.HostName}.{blend.Method}(a, b, t, destination)");
        }

        if (HoldsBodyOf(blend))
        {
            writer.Member();
            BlendBodies.Write(
                writer, $"internal static {type} Compute{blend.Method}({type} a, {type} b, {target.Time.Name} t)", target, blend.Method);
        }
    }

    private static IEnumerable<TuplePart> Tuples(Part part) => part switch
    {
        TuplePart tuple => [tuple],
        StructPart composite => composite.Members.SelectMany(member => Tuples(member.Part)),
        _ => [],
    };
}
