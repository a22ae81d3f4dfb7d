using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Writes the private struct through which the runtime's algorithms see a type. It also holds every private method.</summary>
internal sealed class ShapeWriter(SourceWriter writer, TargetModel target, bool usesObsoleteAsError)
{
    private readonly string type = target.Part.TypeName;
    private readonly InterpolatorFactory factory = new(target);

    public string InterpolatorType => factory.InterpolatorType;

    /// <summary>The interpolator. It has a class of its own, so that the blends never run its initializer, which Burst could not compile.</summary>
    public string Instance => $"{target.ShapeName}.{target.InstanceClass}.Instance";

    private string Interface => target.Part switch
    {
        TuplePart { IsShort: true } tuple => $"IPackedTuple<{type}, {new ShortTupleCode(tuple, target.ShapeName).PackedForAlgorithms}>",
        _ when HasWalk => $"IShape<{type}>",
        _ => $"IBlends<{type}>",
    };

    /// <summary>The runtime walks a tuple or a matrix itself, and a type that holds references has a part that does.</summary>
    private bool HasWalk => target.Part is not (TuplePart or MatrixPart) && !target.Part.HoldsReferences();

    /// <summary>Whether the scalar form's body stands here, because it cannot stand in a public method of its own name.</summary>
    public bool HoldsBodyOf(BlendModel blend) => blend.Scalar switch
    {
        ScalarForm.Blocked => true,
        ScalarForm.Declared => false,

        // Only obsolete code may use a symbol that is obsolete as an error, and the public method must not be obsolete.
        ScalarForm.Generated => usesObsoleteAsError && blend.SameAs is null,
        _ => throw new ArgumentOutOfRangeException(nameof(blend)),
    };

    /// <summary>The method that computes the scalar form.</summary>
    public string Callee(BlendModel blend) =>
        HoldsBodyOf(blend) ? $"{target.ShapeName}.Compute{blend.Method}" : $"{target.HostName}.{blend.SameAs ?? blend.Method}";

    public void Write()
    {
        writer.StartMember();
        writer.Line(AttributeText.Generated);
        if (usesObsoleteAsError)
        {
            writer.Line(AttributeText.Obsolete);
        }

        writer.Block($"private readonly struct {target.ShapeName} : {RuntimeNames.Algorithms}{Interface}", () =>
        {
            WriteBlend();
            if (target.Part is TuplePart { IsShort: true } packed)
            {
                new ShortTupleCode(packed, target.ShapeName).WriteAccess(writer);
            }
            else if (HasWalk)
            {
                new WalkWriter(writer, target).Write();
            }

            WriteParts();
            WritePrivateMethods();
            writer.StartMember();
            writer.Block($"internal static class {target.InstanceClass}", () =>
                writer.Line($"internal static readonly {InterpolatorType} Instance ={SourceWriter.Indented(factory.Creation())};"));
        });
    }

    private void WriteBlend()
    {
        // Only a type with stepped state cares whether t is rounded up onto 0.5 or 1.
        bool steps = target.Part is not (TuplePart { HasSteppedState: false } or MatrixPart);
        string t = steps ? NarrowTime("t", target.Time) : Convert("t", Number.Double, target.Time);
        string last = Callee(target.Blends[target.Blends.Count - 1]);
        writer.StartMember();
        writer.Line(AttributeText.AggressiveInlining);
        writer.Block($"public {type} Blend(global::Interp.InterpolationMethod method, in {type} a, in {type} b, double t)", () =>
        {
            writer.Line($"{target.Time.Name} share = {t};");
            foreach (var same in target.Blends.GroupBy(Callee).Where(same => same.Key != last))
            {
                string isChosen = string.Join(" || ", same.Select(blend => $"method == {RuntimeNames.Method(blend.Method)}"));
                writer.Line($"if ({isChosen}) return {same.Key}(a, b, share);");
            }

            writer.Line($"return {last}(a, b, share);");
        });
    }

    private void WriteParts()
    {
        if (target.Part is ClassPart instance)
        {
            new ClassWriter(writer, target, instance).Write();
        }
        else if (target.Part.HoldsReferences())
        {
            new PartWriter(writer, target, target.Part).Write(target.MembersName, target.Clamps);
        }

        foreach (PartDefinition definition in target.Definitions)
        {
            new PartWriter(writer, target, definition.Body).Write(definition.Name, clamps: false);
        }
    }

    private void WritePrivateMethods()
    {
        foreach (BlendModel blend in target.Blends.Where(HoldsBodyOf))
        {
            writer.StartMember();
            string signature = $"internal static {type} Compute{blend.Method}({type} a, {type} b, {target.Time.Name} t)";
            BlendBodies.Write(writer, signature, target, blend.Method);
        }

        IEnumerable<TuplePart> tuples = target.Definitions.Select(definition => definition.Body).Prepend(target.Part)
            .SelectMany(part => part.Leaves())
            .Select(leaf => (leaf as MatrixPart)?.Elements ?? leaf)
            .OfType<TuplePart>();
        HashSet<string> written = [];
        foreach (TuplePart tuple in tuples)
        {
            TupleCode.For(tuple, target.ShapeName).WritePrivateMethods(writer, written);
        }
    }
}
