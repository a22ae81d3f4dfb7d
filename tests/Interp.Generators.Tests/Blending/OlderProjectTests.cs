using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Tests;

/// <summary>Generated code asks for no newer language or framework than the user's own code does.</summary>
public class OlderProjectTests
{
    private const string Declarations = """
        [Interpolatable] public partial struct Quat { public float W, X, Y, Z; }
        [Interpolatable] public partial struct Six { public double A, B, C, D, E, F; }
        [StructLayout(LayoutKind.Auto)] public struct Five { public float A, B, C, D, E; }
        [InterpolatorFor(typeof(Vector3), Direction)] public static partial class Normals { }
        [Interpolatable] public readonly partial struct S
        {
            public readonly Quat Turn;
            public Vector3 Position { get; }
            public Six Long { get; }
            public readonly Five Loose;
            [InterpolateAs(InterpolationKind.Vector)] public int Ammo { get; }
            public string Name { get; }
            public S(Quat turn, Vector3 position, Six six, Five five, int ammo, string name)
            {
                Turn = turn; Position = position; Long = six; Loose = five; Ammo = ammo; Name = name;
            }
        }
        """;

    [Theory]
    [InlineData("netstandard2.0", LanguageVersion.CSharp7_3)]
    [InlineData("netstandard2.0", LanguageVersion.CSharp9)]
    [InlineData("netstandard2.1", LanguageVersion.CSharp8)]
    [InlineData("netstandard2.1", LanguageVersion.CSharp9)]
    public Task OnNetStandard(string framework, LanguageVersion language) =>
        new Example("S", Declarations) { Time = "double", Project = new("") { References = Frameworks.Older(framework), Language = language } }.VerifyCompositeAsync(
            "new(new() { X = #f, Y = #f, Z = #f, W = #f }, new(#f, #f, #f), new() { A = #d, F = #d }, new() { A = #f, E = #f }, #i, new string('x', #i))",
            "Rotation: v.Turn.X, v.Turn.Y, v.Turn.Z, v.Turn.W",
            "Vector: v.Position.X, v.Position.Y, v.Position.Z, v.Long.A, v.Long.F, v.Loose.A, v.Loose.E",
            "Rounded: v.Ammo",
            "Step: v.Name.Length");

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("netstandard2.1")]
    public void SystemNumericsKeepsItsRealOrderWhateverTheReferenceAssemblyShows(string framework)
    {
        UserProject project = new("""
            [InterpolatorFor(typeof(Quaternion))] public static partial class Turns { }
            [Interpolatable] public partial struct Pose { public Quaternion Turn; public float Size; }
            public static class Program
            {
                public static float[] Run()
                {
                    Pose[] poses = new Pose[64];
                    Pose.Slerp(poses, poses, 0.5f, poses);
                    Quaternion turn = Turns.Interpolator.FromEulerZyx(yaw: Math.PI, pitch: 0, roll: 0);
                    return new[] { turn.Z, Turns.Normalize(default).W, Turns.Slerp(default, default, 0.5f).W, poses[0].Turn.W };
                }
            }
            """)
        { References = Frameworks.Older(framework), Language = LanguageVersion.CSharp9 };

        Assert.Equal([1, 1, 1, 1], EntryPoint.Load<Func<float[]>>("Program", [project.Generate().Emit()])());
    }

    [Fact]
    public Task InitPropertiesWithoutWithExpressions() =>
        new Example("S", """
            [Interpolatable] public partial struct S { public float X { get; init; } public Foreign Y { get; init; } public int Id { get; init; } }
            """)
        {
            Project = new("") { Language = LanguageVersion.CSharp9 },
            Library = "[StructLayout(LayoutKind.Auto)] public readonly record struct Foreign(float U, float V);",
        }.VerifyCompositeAsync("new() { X = #f, Y = new(#f, #f), Id = #i }", "Vector: v.X, v.Y.U, v.Y.V", "Step: v.Id");
}
