using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>
/// Writes the struct that implements <c>IClassMembers</c>. Each of its methods works out the blended members first, since the
/// destination may be an input, and then hands them to <c>Assemble</c>, which writes them into an old instance or a new one.
/// </summary>
internal sealed class ClassWriter(SourceWriter writer, TargetModel target, ClassPart part)
{
    private readonly PartSignatures signatures = new(writer, target, part);
    private readonly string type = part.TypeName;

    private string Inherited => $"{RuntimeNames.Destinations}.Inherited({part.Base}.Interpolator)";

    private bool IsWritable => part.WhyNotWritable is null;

    public void Write()
    {
        writer.StartMember();
        writer.Block($"internal readonly struct {target.MembersName} : {RuntimeNames.Algorithms}IClassMembers<{type}>", () =>
        {
            writer.StartMember();

            // Inlined into a short caller, the blend would use up the budget that the JIT needs to inline the kernels into it.
            writer.Line(AttributeText.NoInlining);
            signatures.WriteBlend(target.Clamps, WriteBlend);
            writer.StartMember();
            writer.ExpressionBodied(signatures.BlendMany, Call($"default({PartCalls.RootOf(target)}).TryBlendMany", "method, a, b, t, destination, overwritten"));
            writer.StartMember();
            writer.Block(signatures.Copy, WriteCopy);
            writer.StartMember();
            writer.Line(AttributeText.NoInlining);
            writer.Block(signatures.Walk, WriteWalk);
            writer.StartMember();
            writer.Line($"public bool IsWritable => {Literal(IsWritable)};");
            writer.StartMember();
            writer.ExpressionBodied($"public bool CanHoldCopy({type} old, {type} value)", CanHoldCopy());
            writer.StartMember();
            WriteAssemble();
        });
    }

    private void WriteBlend(Method method)
    {
        List<string> values = DeclareMembers(
            Endpoints.OfPart, (member, ends) => BlendBodies.Blend(writer, member, MemberMethods.Of(member, method), ends, target));
        string start = part.Base is null ? "old" : $"({type}){Inherited}.Blend(method, a, b, t, old, overwritten)";
        writer.Line($"return {Call("Assemble", [Endpoints.OfPart.SteppedEnd, start, .. values])};");
    }

    private void WriteCopy()
    {
        List<string> values = DeclareMembers(Endpoints.OfCopy, (member, ends) => PartCalls.Copy(member, ends, target));
        string start = part.Base is null ? "old" : $"({type}){Inherited}.Copy(value, old)";
        writer.Line($"return {Call("Assemble", ["value", start, .. values])};");
    }

    private void WriteWalk()
    {
        Endpoints both = Endpoints.Parameters(Number.Double);
        List<string> values = DeclareMembers(both, new WalkWriter(writer, target).Member);
        string start = "null";
        if (part.Base is not null)
        {
            start = "inherited";
            string nested = $"{RuntimeNames.Members}.Nested<{target.OperationParameter}, {part.Base}>";
            writer.Line($"{type} inherited = ({type}){nested}(ref operation, {part.Base}.Interpolator, a, b, t);");
        }

        writer.Line($"if (!{RuntimeNames.Members}.BuildsResult(ref operation)) return a;");
        writer.Line($"return {Call("Assemble", [both.SteppedEnd, start, .. values])};");
    }

    /// <summary>Declares a local with the new value of each blended member, and returns their names.</summary>
    private List<string> DeclareMembers(Endpoints both, Func<Part, Endpoints, string> value)
    {
        List<string> locals = [];
        foreach (MemberModel member in part.Blended)
        {
            Endpoints ends = both.Member(member.Access);
            if (ends.Old is not null)
            {
                ends = ends with { Old = $"(object)old == null ? default : {ends.Old}" };
            }

            string expression = value(member.Part, ends);
            string local = NewValue(member);
            locals.Add(local);
            writer.Line($"{member.Part.TypeName} {local} = {expression};");
        }

        return locals;
    }

    private string NewValue(MemberModel member) => writer.Local("new" + Identifiers.Capitalize(member.Name));

    /// <summary>An expression for whether <c>old</c> can become a copy of <c>value</c>: what cannot be set must be equal already.</summary>
    private string CanHoldCopy()
    {
        if (!IsWritable || part.HasHiddenState)
        {
            return "false";
        }

        IEnumerable<string> conditions = part.Stepped
            .Where(member => !member.Write.IsSettable())
            .Select(member => Call($"{RuntimeNames.Destinations}.AreEqual", Boxed(member, "old"), Boxed(member, "value")));
        if (part.Base is not null)
        {
            conditions = conditions.Prepend($"{Inherited}.CanHoldCopy(old, value)");
        }

        return string.Join("\n&& ", conditions.DefaultIfEmpty("true"));
    }

    /// <summary>Reads a member, as an <c>object</c> if it is <c>dynamic</c>, so that a call which takes it is not bound at run time.</summary>
    private static string Boxed(MemberModel member, string instance) =>
        (member.Part.TypeName == "dynamic" ? "(object)" : "") + instance + member.Access;

    private void WriteAssemble()
    {
        List<(MemberModel Member, string Value)> members = [.. part.Blended.Select(member => (member, NewValue(member)))];
        string[] parameters = [$"{type} stepped, {type} result", .. members.Select(each => $"{each.Member.Part.TypeName} {each.Value}")];
        writer.Line(AttributeText.AggressiveInlining);
        writer.Block(Call($"private static {type} Assemble", parameters), () =>
        {
            List<(MemberModel Member, string Value)> readOnly = members.FindAll(each => !each.Member.Write.IsSettable());
            if (IsWritable)
            {
                // The old instance is reused unless there is none, or a read-only member would have to refer to another object.
                IEnumerable<string> needsNewInstance = readOnly
                    .Select(each => $"(object)result{each.Member.Access} != (object){each.Value}")
                    .Prepend("(object)result == null");
                writer.Block($"if ({string.Join(" || ", needsNewInstance)})", () => WriteNewInstance(readOnly));
                WriteSteppedCopy();
            }
            else
            {
                WriteNewInstance(readOnly);
            }

            writer.BlankLine();
            foreach ((MemberModel member, string value) in members.Except(readOnly))
            {
                writer.Line(StructStatements.Assignment(member.Write, "result", member.Access, value) + ";");
            }

            writer.Line("return result;");
        });
    }

    /// <summary>Copies the stepped members from <c>stepped</c> into <c>result</c>.</summary>
    private void WriteSteppedCopy()
    {
        List<MemberModel> settable = [.. part.Stepped.Where(member => member.Write.IsSettable())];
        if (settable.Count == 0)
        {
            return;
        }

        void Copy()
        {
            foreach (MemberModel member in settable)
            {
                writer.Line(StructStatements.Assignment(member.Write, "result", member.Access, "stepped" + member.Access) + ";");
            }
        }

        // A clone of `stepped` has them already, so then only a reused instance needs them.
        bool newInstanceClonesStepped = part.Base is null && !part.CanBeMadeByNew;
        if (newInstanceClonesStepped)
        {
            writer.Block("else", Copy);
        }
        else
        {
            writer.BlankLine();
            Copy();
        }
    }

    /// <summary>Sets <c>result</c> to an instance that nothing else has seen, with its read-only members written.</summary>
    private void WriteNewInstance(List<(MemberModel Member, string Value)> readOnly)
    {
        ILookup<WriteMode, (MemberModel Member, string Value)> byMode = readOnly.ToLookup(each => each.Member.Write);
        writer.Line($"result = {NewInstance(byMode)};");
        foreach ((MemberModel member, string value) in byMode[WriteMode.Overwrite])
        {
            writer.Line(StructStatements.Assignment(member.Write, "result", member.Access, value) + ";");
        }
    }

    private string NewInstance(ILookup<WriteMode, (MemberModel Member, string Value)> readOnly)
    {
        if (part.Constructor is { } constructor)
        {
            IEnumerable<string> values = readOnly[WriteMode.Constructor].Select(each => each.Value);
            return Call("new " + type, [$"default({constructor.Marker})", "stepped", .. values]);
        }

        // With a base class, `result` holds the inherited members already, so it is the one to copy.
        string source = part.Base is null ? "stepped" : "result";
        if (readOnly[WriteMode.With].Any())
        {
            IEnumerable<string> settings = readOnly[WriteMode.With].Select(each => $"{each.Member.Access.TrimStart('.')} = {each.Value}");
            return $"{source} with {{ {string.Join(", ", settings)} }}";
        }

        if (!part.CanBeMadeByNew)
        {
            return $"({type}){source}.MemberwiseClone()";
        }

        if (part.IsSealed)
        {
            return $"new {type}()";
        }

        // An instance of a derived class must keep its type, which only a clone does.
        return $"((object)stepped).GetType() != typeof({type}) ? ({type})stepped.MemberwiseClone() : new {type}()";
    }
}
