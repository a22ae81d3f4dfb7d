namespace Interp.Generators.Tests;

/// <summary>Every way to declare state: each struct here has a constructor and readable X, Y and Id.</summary>
public class MemberFormTests
{
    [Theory]
    [InlineData("struct S { float x; Vector2 y; int id; public S(float p, float q, int r) { x = p; y = new(q); id = r; } public float X => x; public float Y => y.Y; public int Id => id; }")]
    [InlineData("struct S { public readonly float X, Y; public readonly int Id; public S(float p, float q, int r) => (X, Y, Id) = (p, q, r); }")]
    [InlineData("struct S { public float X { get; private set; } public float Y { get; } public int Id { get; } public S(float p, float q, int r) => (X, Y, Id) = (p, q, r); }")]
    [InlineData("struct S { public float X { get; init; } public volatile float Y; public int Id { get; init; } public S(float p, float q, int r) => (X, Y, Id) = (p, q, r); }")]
    [InlineData("struct S(float p, float q, int r) { public float X { get; } = p; public readonly float Y = q; public int Id { get; } = r; }")]
    [InlineData("struct S(float value, float q, int r) { public float X => value; public float Y => q; public int Id => r; }")]
    [InlineData("struct S(float p, float q, int r) { public float X { get; } = p; public float Y => q; public int Id => r; }")]
    [InlineData("struct S(float p, float q, int r) { public float X { get => field; } = p; public float Y { get; set => field = value; } = q; public int Id { get; } = r; }")]
    [InlineData("record struct S(float X, float Y, int Id) { public float X { get; } = X; }")]
    [InlineData("record struct S(float X, float Y, int Id) { public float X { get; } = X; public int Id { get; } = Id > 0 ? Id : throw new ArgumentException(); }")]
    public async Task StateOfAnyForm(string declaration)
    {
        await VerifyAsync("partial " + declaration);
        if (!declaration.Contains("set") && !declaration.Contains("volatile") && !declaration.Contains("float x;"))
        {
            await VerifyAsync("readonly partial " + declaration);
        }
    }

    [Fact]
    public Task RequiredMembers() =>
        new Example("S", """
            [Interpolatable] public partial struct S
            {
                public required float X { get; init; }
                public float Y { get; }
                public required string Name;
                public S(float y) => Y = y;
            }
            """).VerifyCompositeAsync("new(#f) { X = #f, Name = new string('x', #i) }", "Vector: v.Y, v.X", "Step: v.Name.Length");

    [Fact]
    public Task AHandWrittenSetterSeesAWholeValue() =>
        new Example("S", """
            [Interpolatable] public partial struct S
            {
                public float Level { get; set => field = Range == Vector2.Zero ? throw new InvalidOperationException() : value; }
                public Vector2 Range;
            }
            """).VerifyCompositeAsync("new() { Range = new(#f, #f), Level = #f }", "Vector: v.Range.X, v.Range.Y, v.Level");

    [Fact]
    public Task PrivateComponentsOfATuple() =>
        new Example("Quat", """
            [Interpolatable] public readonly partial struct Quat(double w, double x, double y, double z)
            {
                public double[] Xyzw => [x, y, z, w];
            }
            """).InDouble().VerifyTupleAsync("new(x: #d, y: #d, z: #d, w: #d)", "Rotation: .. v.Xyzw");

    [Fact]
    public Task GetOnlyComponentsOfATupleThatCannotBeReinterpreted() =>
        new Example("V", """
            [Interpolatable, StructLayout(LayoutKind.Auto)] public readonly partial struct V(float x, float y)
            {
                public float X { get; } = x;
                public float Y { get; } = y;
            }
            """).VerifyTupleAsync("new(#f, #f)", "Vector: v.X, v.Y");

    [Fact]
    public Task AMarkReachesTheStateFromAParameterOrAnAlias() =>
        new Example("S", """
            [Interpolatable] public partial struct S([InterpolateAs(Degrees)] float yaw, [InterpolateAs(Degrees)] float up, float roll)
            {
                private float _roll = roll;
                public float Yaw => yaw;
                public float Pitch { get; set; } = up;
                [InterpolateAs(Degrees)] public float Roll => _roll;
            }
            """).VerifyCompositeAsync("new(#f, #f, #f)", "Degrees: v.Yaw, v.Pitch, v.Roll");

    [Fact]
    public Task StaticAndComputedMembersAreNoState() =>
        new Example("V", """
            [Interpolatable] public partial struct V
            {
                public const int Size = 2;
                public static readonly V Zero = default;
                public float X, Y;
                public float Sum => X + Y;
                public float this[int index] { get => X; set => X = value; }
                public float U { get => X; set => X = value; }
            }
            """).VerifyTupleAsync("new() { X = #f, Y = #f }", "Vector: v.X, v.Y");

    [Theory]
    [InlineData("Obsolete")]
    [InlineData("Obsolete(\"Gone\", true)")]
    [InlineData("Obsolete(DiagnosticId = \"OLD1\")")]
    [InlineData("System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")")]
    public Task ObsoleteAndExperimentalMembers(string attribute) =>
        new Example("S", $$"""
            #pragma warning disable
            [Interpolatable] public partial struct S
            {
                [{{attribute}}] public float Old;
                [{{attribute}}] public float Older { get; }
                public int Id;
                [Obsolete] public S(float x, float y, int id) => (Old, Older, Id) = (x, y, id);
                [Obsolete] public double[] Both => [Old, Older];
            }
            """).VerifyCompositeAsync("new(#f, #f, #i)", "Vector: .. v.Both", "Step: v.Id");

    private static Task VerifyAsync(string declaration) =>
        new Example("S", "[Interpolatable] public " + declaration).VerifyCompositeAsync("new(#f, #f, #i)", "Vector: v.X, v.Y", "Step: v.Id");
}
