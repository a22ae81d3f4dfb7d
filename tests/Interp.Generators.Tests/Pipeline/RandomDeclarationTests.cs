using CsCheck;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Random declarations yield working code or a declaration error; half-typed ones yield no exception.</summary>
public class RandomDeclarationTests
{
    private const int Declarations = 150;
    private const int Mutilations = 300;

    private const string Rich = """
        namespace Game.Core
        {
            [Interpolatable(Rotation)] public readonly partial record struct Quat(float W, Vector3 Xyz);
            [Interpolatable, InlineArray(8)] public partial struct Row<T> where T : IFloatingPointIeee754<T> { T element; }
            public partial class Outer<U>
            {
                [Interpolatable] public partial struct Body([InterpolateAs(Degrees)] float yaw, string name)
                {
                    public Quat Turn { get; } = default;
                    [InterpolateAs(Direction)] public Row<float> Weights;
                    public float Yaw => yaw;
                    public event Action Moved;
                }
            }
            [Interpolatable, StructLayout(LayoutKind.Explicit)] unsafe partial struct Union { [FieldOffset(0)] fixed float all[2]; [FieldOffset(4)] float y; }
            [Interpolatable(Composite, Clamp = true)] public partial class Base<T>(float size) where T : IInterpolatable<T> { T[] items; public float Size => size; }
            [Interpolatable] public sealed partial record Derived(float? Maybe, [InterpolateWith(nameof(Derived.Or))] int Flags, Base<Quat> Inner)
            {
                [InterpolateAs(Composite)] public List<(Quat, Plane[])> Parts { get; } = [];
                static int Or(int a, int b, float t) => a | b;
            }
            [Interpolatable] partial class Leaf() : Base<Quat>(1) { [InterpolateAs(InterpolationKind.Vector)] TimeSpan age; }
            [InterpolatorFor(typeof(Vector2), Direction), InterpolatorFor(typeof(Plane))] static partial class Host { }
        }
        """;

    private static readonly string[] Names = ["a", "b", "t", "@class", "Value", "result", "X", "y", "source", "next", "i"];

    private static readonly MemberType[] Types =
    [
        new("float", "#f", "*", "Vector", "Vector Degrees Radians Logarithmic"),
        new("double", "#d", "*", "Vector", "Vector Degrees Radians Logarithmic"),
        new("int", "#i", "*", "Step", "Vector"),
        new("string", "new string('x', #i)", "*.Length", "Step", ""),
        new("Vector2", "new(#f, #f)", "*.X, *.Y", "Vector", "Vector Direction Degrees Radians Logarithmic"),
        new("Quaternion", "new(#f, #f, #f, #f)", "*.X, *.Y, *.Z, *.W", "Rotation", "Vector Direction Rotation Degrees Radians Logarithmic"),
        new("Inner", "new(#d, #d, #d)", "*.X, *.Y, *.Z", "Direction", "Vector Direction Degrees Radians Logarithmic"),
        new("Five", "new(#f, #f, #f, #f, #f)", "*.A, *.B, *.C, *.D, *.E", "Vector", "Vector Direction Degrees Radians Logarithmic"),
    ];

    /// <summary>Each form declares a member of a type (0) and a name (1) that the parameter (2) initializes. The first two need a mutable struct.</summary>
    private static readonly string[] Forms =
    [
        "public {0} {1} = {2};",
        "public {0} {1} {{ get; private set; }} = {2};",
        "public readonly {0} {1} = {2};",
        "public {0} {1} {{ get; }} = {2};",
        "public {0} {1} {{ get; init; }} = {2};",
        "private readonly {0} hidden{2} = {2}; public {0} {1} => hidden{2};",
    ];

    private static readonly Gen<Member> Members = Gen.Select(
        Gen.OneOf(Types),
        Gen.Int[0, Forms.Length - 1],
        Gen.Frequency<string>((2, Gen.Const("Auto")), (1, Gen.OneOf(Enum.GetNames<InterpolationKind>()))),
        (type, form, kind) => new Member(type, form, kind));

    [Fact]
    public async Task EachWorksOrIsExplained()
    {
        PCG random = new(stream: 1, seed: 2024);
        int working = 0;
        for (int i = 0; i < Declarations; i++)
        {
            Member[] members = Members.Array[1, 5].Generate(random, null, out _);
            string[] names = Gen.Shuffle(Names.ToArray()).Generate(random, null, out _);
            string header = Gen.OneOf("partial struct", "partial record struct", "readonly partial struct", "struct").Generate(random, null, out _);
            working += await CheckAsync(header, members, names) ? 1 : 0;
        }

        Assert.InRange(working, Declarations / 3, Declarations * 9 / 10);
    }

    [Fact]
    public async Task HalfTypedCodeThrowsNothing()
    {
        PCG random = new(stream: 2, seed: 2024);
        for (int i = 0; i < Mutilations; i++)
        {
            (int start, int length) = Gen.Select(Gen.Int[0, Rich.Length - 1], Gen.OneOf(1, 3, 10, 40, Rich.Length)).Generate(random, null, out _);
            string source = Rich.Remove(start, Math.Min(length, Rich.Length - start));

            Generated generated = new UserProject(source) { AllowUnsafe = true }.Generate();

            Assert.All(
                await generated.RuleDiagnosticsAsync(),
                diagnostic => Assert.True(diagnostic.Id.StartsWith("INTERP1", StringComparison.Ordinal), $"{diagnostic}\n{source}"));
        }
    }

    /// <summary>Checks one declaration against what its parts predict, and returns whether that is working code.</summary>
    private static async Task<bool> CheckAsync(string header, Member[] members, string[] names)
    {
        // The last member makes every struct a composite.
        members = [.. members, new(Types.Single(type => type.Name == "int"), Form: 2, "Auto")];
        int firstForm = header.StartsWith("readonly", StringComparison.Ordinal) ? 2 : 0;
        IEnumerable<string> parameters = members.Select((member, i) => $"{member.Type.Name} p{i}");
        IEnumerable<string> state = members.Select((member, i) => $"[InterpolateAs(InterpolationKind.{member.Kind})] "
            + string.Format(null, Forms[Math.Max(member.Form, firstForm)], member.Type.Name, names[i], $"p{i}"));
        string source = $$"""
            [Interpolatable(Direction)] public readonly partial record struct Inner(double X, double Y, double Z);
            [StructLayout(LayoutKind.Auto)] public readonly record struct Five(float A, float B, float C, float D, float E);
            [Interpolatable] public {{header}} S({{string.Join(", ", parameters)}}) { {{string.Join("\n", state)}} }
            """;

        if (header.Contains("partial") && members.All(member => member.Fits))
        {
            string time = members.Any(member => member.Type.Make.Contains("#d")) ? "double" : "float";
            await new Example("S", source) { Time = time, Tolerance = 1e-5 }.VerifyCompositeAsync(
                $"new({string.Join(", ", members.Select(member => member.Type.Make))})",
                [.. members.Select((member, i) => $"{member.ExpectedKind}: {member.Type.Read.Replace("*", "v." + names[i])}")]);
            return true;
        }

        Generated generated = new UserProject(source).Generate();
        List<Diagnostic> errors = await generated.RuleDiagnosticsAsync();
        Assert.Equal(members.Count(member => !member.Fits) + (header.Contains("partial") ? 0 : 1), errors.Count);
        Assert.All(errors, error => Assert.Matches("^INTERP10[145]$", error.Id));
        generated.Emit();
        return false;
    }

    private sealed record MemberType(string Name, string Make, string Read, string ExpectedKind, string Kinds);

    private sealed record Member(MemberType Type, int Form, string Kind)
    {
        public bool Fits => Kind is "Auto" or "Step" or "Nearest" || Type.Kinds.Contains(Kind) || (Kind == "Composite" && Type.ExpectedKind != "Step");

        public string ExpectedKind => Kind is "Auto" or "Composite" ? Type.ExpectedKind : (Kind, Type.Name) is ("Vector", "int") ? "Rounded" : Kind;
    }
}
