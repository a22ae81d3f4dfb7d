namespace Interp.Generators.Tests;

/// <summary>Padding, overlaps and buffers, both in source and read back from metadata.</summary>
public class LayoutTests
{
    private const string Explicit = "[StructLayout(LayoutKind.Explicit)]";
    private const string Xyz = "[FieldOffset(0)] public float X; [FieldOffset(4)] public float Y; [FieldOffset(8)] public float Z;";

    private static readonly UserProject Unsafe = new("") { AllowUnsafe = true };

    [Theory]
    [InlineData("", "public float X, Y, Z;", true)]
    [InlineData("[StructLayout(LayoutKind.Sequential, Pack = 1, Size = 12)]", "public float X, Y, Z;", true)]
    [InlineData("[StructLayout(LayoutKind.Sequential, Size = 16)]", "public float X, Y, Z;", false)]
    [InlineData("[StructLayout(LayoutKind.Auto)]", "public float X, Y, Z;", false)]
    [InlineData(Explicit, "[FieldOffset(8)] public float X; [FieldOffset(0)] public float Y; [FieldOffset(4)] public float Z;", true)]
    [InlineData(Explicit, "[FieldOffset(0)] public float X; [FieldOffset(8)] public float Y; [FieldOffset(16)] public float Z;", false)]
    [InlineData(Explicit, Xyz + "[FieldOffset(0)] public float R; [FieldOffset(4)] public float G; [FieldOffset(8)] public uint Bits;", true)]
    [InlineData(Explicit, "[FieldOffset(0)] public Vector2 Xy; [FieldOffset(0)] public Vector3 All;" + Xyz, true)]
    [InlineData(Explicit, Xyz + "[FieldOffset(0)] public long Bits;", false)]
    public async Task OnlyAPackedLayoutIsReinterpreted(string attribute, string fields, bool isPacked)
    {
        string declaration = $"{attribute} public partial struct V {{ {fields} }}";
        Example own = new("V", "[Interpolatable] " + declaration);
        Example foreign = new("V", "[InterpolatorFor(typeof(V))] public static partial class Vs { }") { Host = "Vs", Library = declaration };
        await own.VerifyTupleAsync("new() { X = #f, Y = #f, Z = #f }", "Vector: v.X, v.Y, v.Z");
        await foreign.VerifyTupleAsync("new() { X = #f, Y = #f, Z = #f }", "Vector: v.X, v.Y, v.Z");

        var library = Microsoft.CodeAnalysis.MetadataReference.CreateFromImage(new UserProject(declaration) { Name = "Library" }.Generate().Emit());
        UserProject[] projects = [new(own.Source), new(foreign.Source) { References = [.. Frameworks.Current, library] }];
        Assert.All(projects, project => Assert.Equal(isPacked, project.Generate().Files.Single().ToString().Contains("TupleSpans")));
    }

    [Fact]
    public Task ARotationWithAVectorOverItsComponents() =>
        new Example("Quat", $$"""
            [Interpolatable] {{Explicit}} public partial struct Quat
            {
                [FieldOffset(0)] public System.Runtime.Intrinsics.Vector128<float> Simd; {{Xyz}} [FieldOffset(12)] public float W;
            }
            """)
            .VerifyTupleAsync("new() { X = #f, Y = #f, Z = #f, W = #f }", "Rotation: v.X, v.Y, v.Z, v.W");

    [Fact]
    public Task AQuaternionOverLooseFloatsStaysAQuaternion() =>
        new Example("S", $$"""
            [Interpolatable] {{Explicit}} public partial struct S
            {
                {{Xyz}} [FieldOffset(12)] public float W; [FieldOffset(0)] public Quaternion Q; [FieldOffset(16)] public int Id;
            }
            """)
            .VerifyCompositeAsync("new() { Q = new(#f, #f, #f, #f), Id = #i }", "Rotation: v.X, v.Y, v.Z, v.W", "Step: v.Id");

    [Fact]
    public Task AMarkedFieldWinsOverTheFloatThatItOverlaps() =>
        new Example("S", $$"""
            [Interpolatable] {{Explicit}} public partial struct S
            {
                [FieldOffset(0)] public float Raw; [FieldOffset(0), InterpolateAs(Degrees)] public float Heading; [FieldOffset(4)] public int Id;
            }
            """)
            .VerifyCompositeAsync("new() { Heading = #f, Id = #i }", "Degrees: v.Heading", "Step: v.Id");

    [Fact]
    public Task AFieldThatOverlapsInPartIsPointedOut() =>
        new Example("S", $$"""
            [Interpolatable] {{Explicit}} public partial struct S
            {
                [FieldOffset(0)] public Vector3 Whole; [FieldOffset(8)] public Vector2 Astride; [FieldOffset(16)] public int Id;
            }
            """)
        { Notes = ["Astride"] }.VerifyCompositeAsync("new() { Whole = new(#f, #f, #f), Id = #i }", "Vector: v.Whole.X, v.Whole.Y, v.Whole.Z", "Step: v.Id");

    [Theory]
    [InlineData("System.Runtime.Intrinsics.Vector64<float>", 8)]
    [InlineData("System.Runtime.Intrinsics.Vector256<float>", 32)]
    [InlineData("System.Runtime.Intrinsics.Vector512<float>", 64)]
    public async Task AHardwareVectorOverExactlyItsFloatsIsAnAlias(string type, int size)
    {
        string floats = string.Concat(Enumerable.Range(0, size / 4).Select(i => $"[FieldOffset({4 * i})] public float V{i}; "));
        Generated generated = new UserProject($"[Interpolatable] {Explicit} public partial struct S {{ [FieldOffset(0)] public {type} Simd; {floats} }}").Generate();

        Assert.Empty(await generated.RuleDiagnosticsAsync());
        Assert.Contains("Normalize(", generated.Files.Single().ToString());
    }

    [Fact]
    public Task AVectorThatReachesPastItsAliasIsBlendedWhole() =>
        new Example("S", $$"""
            [Interpolatable] {{Explicit}} public partial struct S { [FieldOffset(0)] public float X; [FieldOffset(0)] public Vector2 V; }
            """)
            .VerifyCompositeAsync("new() { V = new(#f, #f) }", "Vector: v.X, v.V.Y");

    [Fact]
    public Task BytesThatOnlyAnOverlappingFieldHoldsAreStepped() =>
        new Example("S", $"[Interpolatable] {Explicit} public partial struct S {{ {Xyz} [FieldOffset(8)] public long Tail; }}")
            .VerifyCompositeAsync("new() { Tail = (long)n[3] << 32, X = #f, Y = #f, Z = #f }", "Vector: v.X, v.Y, v.Z", "Step: v.Tail >> 32");

    [Theory]
    [InlineData("float", 3, 2e-6)]
    [InlineData("double", 3, 1e-13)]
    [InlineData("Half", 3, 2e-3)]
    [InlineData("float", 1536, 2e-6)]
    [InlineData("double", 100, 1e-13)]
    [InlineData("Half", 20, 2e-3)]
    [InlineData("Half", 300, 2e-3)]
    public Task InlineArrays(string scalar, int length, double tolerance) =>
        new Example("E", $$"""
            [Interpolatable(Direction), InlineArray({{length}})] public partial struct E
            {
                private {{scalar}} element;
                public E(double[] row) { for (int i = 0; i < {{length}}; i++) this[i] = ({{scalar}})row[i]; }
                public double[] Row() => Array.ConvertAll(((ReadOnlySpan<{{scalar}}>)this).ToArray(), x => (double)x);
            }
            """)
        { Time = scalar == "double" ? scalar : "float", Tolerance = tolerance }.VerifyTupleAsync("new(n)", "Direction: .. v.Row()");

    [Fact]
    public void ALargeBufferIsNotUnrolled()
    {
        static int Lines(int length) =>
            new UserProject($"[Interpolatable, InlineArray({length})] partial struct E {{ Half element; }}").Generate().Files.Single().GetText().Lines.Count;

        Assert.Equal(Lines(1000), Lines(100_000));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public Task AnInlineArrayOfRotationsBlendsEach(int length) =>
        new Example("Skeleton", $$"""
            [InlineArray({{length}})] public struct Bones { private Quaternion element; }
            [Interpolatable] public partial struct Skeleton
            {
                [InterpolateAs(Rotation)] public Bones Bones { get; }
                public Skeleton(double[] row)
                {
                    Bones bones = default;
                    for (int i = 0; i < 4 * {{length}}; i++) bones[i / 4][i % 4] = (float)row[i];
                    Bones = bones;
                }
            }
            """).VerifyCompositeAsync(
            "new(n)", [.. Enumerable.Range(0, length).Select(i => $"Rotation: v.Bones[{i}].X, v.Bones[{i}].Y, v.Bones[{i}].Z, v.Bones[{i}].W")]);

    [Fact]
    public Task AnInlineArrayOfComposites() =>
        new Example("Crowd", """
            [Interpolatable] public partial record struct Walker(float X, int Id);
            [Interpolatable, InlineArray(5)] public partial struct Crowd
            {
                private Walker element;
                public Crowd(double[] row) { for (int i = 0; i < 5; i++) this[i] = new((float)row[2 * i], (int)row[2 * i + 1]); }
            }
            """).VerifyCompositeAsync("new(n)", [.. Enumerable.Range(0, 5).SelectMany(i => new[] { $"Vector: v[{i}].X", $"Step: v[{i}].Id" })]);

    [Theory]
    [InlineData("", 3)]
    [InlineData("", 40)]
    [InlineData("[StructLayout(LayoutKind.Sequential, Size = 256)]", 3)]
    [InlineData("[StructLayout(LayoutKind.Sequential, Size = 256)]", 40)]
    public async Task FixedBuffers(string attribute, int length)
    {
        string declaration = $$"""
            {{attribute}} public unsafe partial struct F
            {
                public fixed float Values[{{length}}];
                public F(double[] row) { for (int i = 0; i < {{length}}; i++) Values[i] = (float)row[i]; }
                public double[] Row() { var row = new double[{{length}}]; for (int i = 0; i < {{length}}; i++) row[i] = Values[i]; return row; }
            }
            """;
        await new Example("F", "[Interpolatable] " + declaration) { Project = Unsafe }.VerifyTupleAsync("new(n)", "Vector: .. v.Row()");
        await new Example("F", """
            [InterpolatorFor(typeof(F))] public static partial class Fs { }
            """)
        { Host = "Fs", Library = declaration, Project = attribute == "" ? new("") : Unsafe }
            .VerifyTupleAsync("new(n)", "Vector: .. v.Row()");
    }

    [Fact]
    public Task FixedBuffersAndPointersInAComposite() =>
        new Example("S", """
            [Interpolatable] public unsafe partial struct S
            {
                [InterpolateAs(Degrees)] public fixed float Joints[5];
                public fixed byte Flags[2];
                public void* Handle;
                public S(double[] row) { for (int i = 0; i < 5; i++) Joints[i] = (float)row[i]; Flags[1] = (byte)row[5]; Handle = (void*)(int)row[6]; }
            }
            """)
        { Project = Unsafe }.VerifyCompositeAsync(
            "new(n)", "Degrees: v.Joints[0], v.Joints[1], v.Joints[2], v.Joints[3], v.Joints[4]", "Step: v.Flags[1], (int)v.Handle");
}
