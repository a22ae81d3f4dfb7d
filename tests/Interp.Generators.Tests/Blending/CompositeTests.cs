using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Each member of a composite moves its own way, and what is not blended is stepped.</summary>
public class CompositeTests
{
    private const string Parts = """
        [Interpolatable] public partial struct Pose
        {
            private Quaternion rotation;
            public double Height;
            public int Id;
            public Pose(Quaternion rotation, double height, int id) { this.rotation = rotation; Height = height; Id = id; }
            public Quaternion Rotation => rotation;
        }
        [Interpolatable(Direction)] public partial record struct Aim(float X, float Y);
        """;

    private const string Whole = "[Interpolatable] public partial record struct Actor(Pose Pose, Aim Aim, float Health);";

    [Fact]
    public Task ASnapshot() =>
        new Example("Snapshot", """
            [Interpolatable] public partial struct Vec3 { public float X, Y, Z; }
            [Interpolatable] public partial struct Snapshot
            {
                public Vector3 Position;
                public Quaternion Rotation;
                [InterpolateAs(Direction)] public Vec3 Aim;
                [InterpolateAs(Degrees)] public float Heading;
                public int WeaponId;
            }
            """).VerifyCompositeAsync(
            "new() { Position = new(#f, #f, #f), Rotation = new(#f, #f, #f, #f), Aim = new() { X = #f, Y = #f, Z = #f }, Heading = #f, WeaponId = #i }",
            "Vector: v.Position.X, v.Position.Y, v.Position.Z",
            "Rotation: v.Rotation.X, v.Rotation.Y, v.Rotation.Z, v.Rotation.W",
            "Direction: v.Aim.X, v.Aim.Y, v.Aim.Z",
            "Degrees: v.Heading",
            "Step: v.WeaponId");

    [Theory]
    [InlineData("float", "", true)]
    [InlineData("double", "", true)]
    [InlineData("float", "public Padding Wide;", true)]
    [InlineData("float", "public int Id; public byte R, G, B, A;", true)]
    [InlineData("double", "public long Id;", true)]
    [InlineData("double", "public int Id;", false)]
    [InlineData("float", "public string? Name;", false)]
    [InlineData("float", "public Padding Wide, Wider;", false)]
    public async Task ACompositeOfUpTo64WordsIsBlendedInBlocks(string scalar, string more, bool inBlocks)
    {
        Example example = new("Body", $$"""
            [Interpolatable] public partial record struct Quat({{scalar}} W, {{scalar}} X, {{scalar}} Y, {{scalar}} Z);
            public record struct Vec({{scalar}} X, {{scalar}} Y, {{scalar}} Z);
            [InlineArray(40)] public struct Padding { float element; }
            [Interpolatable] public partial record struct Body(Vec At, Quat Turn, {{scalar}} Mass, [InterpolateAs(Direction)] Vec Aim) { {{more}} }
            """);

        Assert.Equal(inBlocks, new UserProject(example.Source).Generate().Files.Any(file => file.ToString().Contains("CompositeSpans")));
        await (scalar == "double" ? example.InDouble() : example).VerifyCompositeAsync(
            "new(new(#, #, #), new(X: #, Y: #, Z: #, W: #), #, new(#, #, #))".Replace("#", "#" + scalar[0]),
            "Vector: v.At.X, v.At.Y, v.At.Z",
            "Rotation: v.Turn.X, v.Turn.Y, v.Turn.Z, v.Turn.W",
            "Vector: v.Mass",
            "Direction: v.Aim.X, v.Aim.Y, v.Aim.Z");
    }

    [Fact]
    public Task EveryKindOfMark() =>
        new Example("All", """
            [Interpolatable] public partial record struct All(
                [InterpolateAs(Rotation)] Vector4 Turn,
                [InterpolateAs(InterpolationKind.Vector)] Quaternion Raw,
                [property: InterpolateAs(Radians)] Vector2 Angles,
                [field: InterpolateAs(Radians)] float Angle,
                [InterpolateAs(Step)] float Held,
                [InterpolateAs(Nearest)] string Name,
                [InterpolateAs(Auto)] float Plain);
            """).VerifyCompositeAsync(
            "new(new(#f, #f, #f, #f), new(#f, #f, #f, #f), new(#f, #f), #f, #f, new string('x', #i), #f)",
            "Rotation: v.Turn.X, v.Turn.Y, v.Turn.Z, v.Turn.W",
            "Vector: v.Raw.X, v.Raw.Y, v.Raw.Z, v.Raw.W",
            "Radians: v.Angles.X, v.Angles.Y, v.Angle",
            "Step: v.Held",
            "Nearest: v.Name.Length",
            "Vector: v.Plain");

    [Fact]
    public Task IntegersMarkedVectorAreRounded() =>
        new Example("Counts", """
            [Interpolatable(InterpolationKind.Vector)] public partial record struct Counts(sbyte A, byte B, short C, ushort D, int E, uint F, long G, ulong H);
            """).VerifyCompositeAsync("new((sbyte)#i, #b, #b, #b, #i, #b, #i, #b)", "Rounded: v.A, v.B, v.C, v.D, v.E, v.F, v.G, v.H");

    [Fact]
    public Task FloatsOfSeveralTypesTakeADoubleTime() =>
        new Example("Mixed", """
            [Interpolatable] public partial record struct Mixed(float A, double B, Half C, Vector2 D);
            """)
        { Time = "double", Tolerance = 1e-3 }
            .VerifyCompositeAsync("new(#f, #d, #h, new(#f, #f))", "Vector: v.A, v.B, (double)v.C, v.D.X, v.D.Y");

    [Fact]
    public Task OneMarkMakesATupleAComposite() =>
        new Example("Car", "[Interpolatable] public partial record struct Car(float X, float Y, [InterpolateAs(Degrees)] float Heading);")
            .VerifyCompositeAsync("new(#f, #f, #f)", "Vector: v.X, v.Y", "Degrees: v.Heading");

    [Theory]
    [InlineData("Auto", "Vector")]
    [InlineData("Degrees", "Degrees")]
    [InlineData("Step", "Step")]
    [InlineData("Nearest", "Nearest")]
    public Task ALoneNumber(string kind, string motion) =>
        new Example("One", $$"""
            [Interpolatable(InterpolationKind.{{kind}})] public partial record struct One(float Value);
            """).VerifyCompositeAsync("new(#f)", $"{motion}: v.Value");

    [Fact]
    public Task NothingButSteppedMembers() =>
        new Example("Ids", """
            [Interpolatable] public partial record struct Ids(int A, DayOfWeek B);
            """).VerifyCompositeAsync("new(#i, (DayOfWeek)#i)", "Step: v.A, (int)v.B");

    [Fact]
    public Task WhatHoldsFloatsButIsNoTupleIsSteppedAndPointedOut() =>
        new Example("Held", """
            [Interpolatable] public partial record struct Held(
                float X, Matrix4x4 World, Matrix3x2 Flat, float[] Weights, float? Maybe, Plane Floor, System.Collections.Generic.List<Vector2> Path, int[] Ids);
            """)
        { Notes = ["World", "Flat", "Weights", "Maybe", "Floor", "Path"] }.VerifyCompositeAsync(
            "new(#f, new() { M23 = #f }, new() { M21 = #f }, [#f], #f, new(0, 0, 1, #f), [new(#f)], [#i])",
            "Vector: v.X",
            "Step: v.World.M23, v.Flat.M21, v.Weights[0], v.Maybe.Value, v.Floor.D, v.Path[0].X, v.Ids[0]");

    [Fact]
    public Task AMatrixIsLerpedWhenMarked() =>
        new Example("Warp", "[Interpolatable] public partial record struct Warp([InterpolateAs(InterpolationKind.Vector)] Matrix3x2 M, int Id);")
            .VerifyCompositeAsync("new(new(#f, #f, #f, #f, #f, #f), #i)", "Vector: v.M.M11, v.M.M12, v.M.M21, v.M.M22, v.M.M31, v.M.M32", "Step: v.Id");

    [Fact]
    public Task AnEventIsStateToo() =>
        new Example("Watched", """
            [Interpolatable] public partial struct Watched
            {
                public float X, Y;
                public event Func<int> Asked;
                public Watched(float x, float y, int answer) { X = x; Y = y; Asked = () => answer; }
                public int Ask() => Asked();
            }
            """).VerifyCompositeAsync("new(#f, #f, #i)", "Vector: v.X, v.Y", "Step: v.Ask()");

    [Fact]
    public Task ValueTuplesAreTuples() =>
        new Example("Pin", "[Interpolatable] public partial record struct Pin((float U, float V) At, (int, string?) Tag);")
            .VerifyCompositeAsync("new((#f, #f), (#i, null))", "Vector: v.At.U, v.At.V", "Step: v.Tag.Item1");

    [Fact]
    public Task InterpolatableMembers() => VerifyActorAsync(new Example("Actor", Parts + Whole));

    [Fact]
    public Task InterpolatableMembersOfAnotherAssembly() => VerifyActorAsync(new Example("Actor", Whole) { Library = Parts });

    [Fact]
    public Task InterpolatableMembersOfAReferenceAssembly() => VerifyActorAsync(
        new Example("Actor", Whole) { Library = Parts, LibraryView = library => MetadataReference.CreateFromImage(library.Emit(referenceOnly: true)) });

    [Fact]
    public Task InterpolatableMembersOfAProjectOpenInTheEditor() => VerifyActorAsync(
        new Example("Actor", Whole) { Library = Parts, LibraryView = library => library.Compilation.ToMetadataReference() });

    [Fact]
    public Task GenericInterpolatableMembers() =>
        new Example("Body<float>", """
            [Interpolatable] public partial record struct Vec<T>(T X, T Y) where T : IFloatingPointIeee754<T>;
            [Interpolatable] public partial record struct Tagged<TTag>(float X, TTag Tag);
            [Interpolatable] public partial record struct Body<T>(Vec<T> Position, T Mass, Vec<float> Size, Tagged<int> Label) where T : IFloatingPointIeee754<T>;
            """)
        { Time = "double" }.VerifyCompositeAsync(
            "new(new(#f, #f), #f, new(#f, #f), new(#f, #i))", "Vector: v.Position.X, v.Position.Y, v.Mass, v.Size.X, v.Size.Y, v.Label.X", "Step: v.Label.Tag");

    private static Task VerifyActorAsync(Example example) => (example with { Time = "double" }).VerifyCompositeAsync(
        "new(new(new(#f, #f, #f, #f), #d, #i), new(#f, #f), #f)",
        "Rotation: v.Pose.Rotation.X, v.Pose.Rotation.Y, v.Pose.Rotation.Z, v.Pose.Rotation.W",
        "Vector: v.Pose.Height",
        "Step: v.Pose.Id",
        "Direction: v.Aim.X, v.Aim.Y",
        "Vector: v.Health");
}
