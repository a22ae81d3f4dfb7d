using Interp.Generators.Model;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>
/// What the parts of structs and of classes have in common: the members of <c>IPart</c>, and a branch for each method that
/// differs.
/// </summary>
internal sealed class PartSignatures(SourceWriter writer, TargetModel target, Part body)
{
    private const string MethodParameter = "global::Interp.InterpolationMethod method";
    private const string OverwrittenParameter = RuntimeNames.Overwritten + " overwritten";

    private readonly string type = body.TypeName;

    public string BlendMany =>
        $"public bool TryBlendMany({SourceWriter.Indented($"{MethodParameter},\n{SpanForm.PairsAtOneTime.Parameters(type, "double")},\n{OverwrittenParameter}")})";

    public string Copy => $"public {type} Copy(in {type} value, in {type} old)";

    public string Walk =>
        $"public {type} Walk<{target.OperationParameter}>(ref {target.OperationParameter} operation, in {type} a, in {type} b, double t)"
        + SourceWriter.Indented($"where {target.OperationParameter} : struct, {RuntimeNames.Algorithms}IOperation");

    /// <summary>Writes <c>Blend</c>, with the statements that <paramref name="write"/> gives for each method.</summary>
    public void WriteBlend(bool clamps, Action<Method> write)
    {
        string parameters = $"{MethodParameter}, in {type} a, in {type} b, double t,\nin {type} old, {OverwrittenParameter}";
        writer.Block($"public {type} Blend({SourceWriter.Indented(parameters)})", () =>
        {
            if (clamps)
            {
                writer.Line(BlendBodies.Clamp(Number.Double));
            }

            ForEachMethod(write);
        });
    }

    /// <summary>Writes statements that return, once for each group of methods under which the members are blended alike.</summary>
    public void ForEachMethod(Action<Method> write)
    {
        List<List<Method>> groups = MemberMethods.DistinctInPart(body);
        foreach (List<Method> same in groups.Take(groups.Count - 1))
        {
            string isChosen = string.Join(" || ", same.Select(method => $"method == {RuntimeNames.Method(method)}"));
            writer.Block($"if ({isChosen})", () => write(same[0]));
            writer.BlankLine();
        }

        write(groups[groups.Count - 1][0]);
    }
}
