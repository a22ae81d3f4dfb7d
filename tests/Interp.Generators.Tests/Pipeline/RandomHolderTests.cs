using CsCheck;

namespace Interp.Generators.Tests;

/// <summary>Random classes, records and structs under <c>Composite</c>, whose members are wrapped in collections, nullables and other types.</summary>
public class RandomHolderTests
{
    private const int Declarations = 90;

    private const string Shared = """
        public struct Plain<T> { public T Item; public bool Flag; }
        [Interpolatable(Direction)] public readonly partial record struct Normal(float X, float Y, float Z);
        [Interpolatable] public sealed partial class Joint { public Quaternion Turn; }
        public static class Rules { public static float Linear(float a, float b, float t) => a + ((b - a) * t); }
        """;

    private static readonly string[] Names = ["a", "b", "t", "@class", "old", "result", "stepped", "method", "value", "share", "inherited", "Members", "source"];

    private static readonly Leaf[] Leaves =
    [
        new("float", "#f", "*", "Vector"),
        new("float", "#f", "*", "Degrees", "InterpolateAs(Degrees)"),
        new("float", "#f", "*", "Logarithmic", "InterpolateAs(Logarithmic)"),
        new("float", "#f", "*", "Vector", "InterpolateWith(typeof(Rules), nameof(Rules.Linear))"),
        new("int", "#i", "*", "Step"),
        new("int", "#i", "*", "Rounded", "InterpolateAs(InterpolationKind.Vector)"),
        new("decimal", "(decimal)#f", "(double)*", "Vector", "InterpolateAs(InterpolationKind.Vector)"),
        new("TimeSpan", "new TimeSpan(#i)", "*.Ticks", "Rounded", "InterpolateAs(InterpolationKind.Vector)"),
        new("Vector2", "new Vector2(#f, #f)", "*.X, *.Y", "Vector"),
        new("Vector2", "new Vector2(#f, #f)", "*.X, *.Y", "Direction", "InterpolateAs(Direction)"),
        new("Quaternion", "new Quaternion(#f, #f, #f, #f)", "*.X, *.Y, *.Z, *.W", "Rotation"),
        new("Normal", "new Normal(#f, #f, #f)", "*.X, *.Y, *.Z", "Direction"),
        new("Joint", "new Joint { Turn = new(#f, #f, #f, #f) }", "*.Turn.X, *.Turn.Y, *.Turn.Z, *.Turn.W", "Rotation"),
    ];

    private static readonly Wrapper[] Wrappers =
    [
        new("{0}[]", "new {0}[] {{ {1} }}", "[0]"),
        new("List<{0}>", "new List<{0}> {{ {1} }}", "[0]"),
        new("System.Collections.Immutable.ImmutableArray<{0}>", "System.Collections.Immutable.ImmutableArray.Create<{0}>(item: {1})", "[0]"),
        new("{0}?", "({0}?)({1})", ".Value"),
        new("Plain<{0}>", "new Plain<{0}> {{ Item = {1} }}", ".Item"),
    ];

    /// <summary>Each form declares a member of a type (0) and a name (1) that the parameter (2) initializes. The first three can be set.</summary>
    private static readonly string[] Forms =
    [
        "public {0} {1} = {2};",
        "public {0} {1} {{ get; protected internal set; }} = {2};",
        "public {0} {1} {{ get; set; }} = {2};",
        "public readonly {0} {1} = {2};",
        "public {0} {1} {{ get; init; }} = {2};",
        "public {0} {1} {{ get; }} = {2};",
    ];

    [Fact]
    public async Task EachGivesTheOraclesValues()
    {
        PCG random = new(stream: 3, seed: 2024);
        T Pick<T>(IEnumerable<T> choices) => Gen.OneOf(choices.ToArray()).Generate(random, null, out _);

        for (int i = 0; i < Declarations; i++)
        {
            string keyword = Pick(["class", "record", "struct"]), layout = keyword == "struct" ? Pick(["plain", "generic"]) : Pick(["plain", "generic", "derived", "both marked"]);
            string[] names = Gen.Shuffle(Names.ToArray()).Generate(random, null, out _);
            int forms = Pick([3, Forms.Length]);
            List<Member> members = [];
            foreach (string name in names.Take(Pick([2, 3, 4])))
            {
                Member member = new(Pick(Leaves), name, Pick(Forms.Take(forms)));
                for (int depth = Pick([0, 1, 1, 2]); depth > 0 && Wrappers.Any(member.Takes); depth--)
                {
                    member = member.In(Pick(Wrappers.Where(member.Takes)));
                }

                members.Add(member);
            }

            await VerifyAsync(keyword, layout, members, inLibrary: Pick([false, true]));
        }
    }

    /// <summary>A derived type inherits the first member, which is settable, from a base that may stand in another assembly.</summary>
    private static Task VerifyAsync(string keyword, string layout, List<Member> members, bool inLibrary)
    {
        bool isDerived = layout is "derived" or "both marked";
        members[0] = isDerived ? members[0] with { Form = Forms[2] } : members[0];
        string Declare(Member member, int i) => member.Declare($"p{i}").Replace("protected internal", keyword == "struct" ? "private" : "protected");
        string parameters = string.Join(", ", members.Select((member, i) => $"{member.Type} p{i}"));

        // A record's own parameters would be members too, so a record takes them in a constructor.
        string Body(string name, int from, int to, string chain)
        {
            var own = members.Select((member, i) => (member, i)).Take(from..to).ToList();
            string state = string.Join("\n", own.Select(each => Declare(each.member, each.i).Replace($" = p{each.i};", each.member.Form.Contains("get") ? "" : ";")));
            string sets = string.Concat(own.Select(each => $"this.{each.member.Name} = p{each.i}; "));
            return $"{{ {state}\npublic {name}({parameters}){chain} {{ {sets} }}\n{(keyword == "struct" ? "" : $"protected {name}() {{ }}")} }}";
        }

        string arguments = string.Join(", ", members.Select((_, i) => $"p{i}"));
        string parent = isDerived ? $"{(layout == "both marked" ? "[Interpolatable(Composite)]" : "")} public partial {keyword} Parent {Body("Parent", 0, 1, "")}" : "";
        string header = layout == "generic" ? "S<T>" : isDerived ? "S : Parent" : "S";
        string type = $"[Interpolatable(Composite)] public partial {keyword} {header} {Body("S", isDerived ? 1 : 0, members.Count, isDerived ? $" : base({arguments})" : "")}";

        Example example = new(layout == "generic" ? "S<string>" : "S", inLibrary ? type : Shared + parent + type)
        {
            Library = inLibrary ? Shared + parent : null,
            Tolerance = 1e-5,
            IgnoredRules = ["INTERP113"],
        };
        return example.VerifyCompositeAsync(
            $"new({string.Join(", ", members.Select(member => member.Make))})",
            [.. members.Select(member => $"{member.Leaf.ExpectedKind}: {member.Leaf.Read.Replace("*", $"v.{member.Name}{member.Path}")}")]);
    }

    private sealed record Leaf(string Type, string Make, string Read, string ExpectedKind, string Mark = null);

    private sealed record Wrapper(string Type, string Make, string Path);

    private sealed record Member(Leaf Leaf, string Name, string Form)
    {
        public string Type { get; private init; } = Leaf.Type;

        public string Make { get; private init; } = Leaf.Make;

        public string Path { get; private init; } = "";

        /// <summary>A mark passes through collections and nullables only, and only a struct can be nullable.</summary>
        public bool Takes(Wrapper wrapper) => wrapper.Path switch
        {
            ".Item" => Leaf.Mark is null,
            ".Value" => Path == "" ? Type != "Joint" : Type.StartsWith("Plain", StringComparison.Ordinal) && Type.EndsWith('>'),
            _ => true,
        };

        public Member In(Wrapper wrapper) => this with
        {
            Type = string.Format(null, wrapper.Type, Type),
            Make = string.Format(null, wrapper.Make, Type, Make),
            Path = wrapper.Path + Path,
        };

        public string Declare(string parameter) => (Leaf.Mark is null ? "" : $"[{Leaf.Mark}] ") + string.Format(null, Form, Type, Name, parameter);
    }
}
