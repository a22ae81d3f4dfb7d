namespace Interp.Generators.Tests;

/// <summary>Which types are taken apart as transforms. The matrices of the engines are in <see cref="MatrixTests"/>.</summary>
public class MatrixRecognitionTests
{
    [Theory]
    [InlineData("CovarianceMatrix")]
    [InlineData("ColorMatrix")]
    public Task AMatrixOfSomethingElseStaysAVector(string name) =>
        new Example(name, $$"""
            public record struct {{name}}(float M11, float M12, float M21, float M22);
            [InterpolatorFor(typeof({{name}}))] public static partial class Host { }
            """)
        { Host = "Host" }.VerifyTupleAsync("new(#f, #f, #f, #f)", "Vector: v.M11, v.M12, v.M21, v.M22");

    [Theory]
    [InlineData("Position", "Rotation", "Scale")]
    [InlineData("Origin", "X", "Y")]
    [InlineData("Z", "Y", "X")]
    public Task VectorsThatAreNotAxesInOrderStayAComposite(string first, string second, string third) =>
        new Example("Transform3D", $$"""
            public record struct Transform3D(Vector3 {{first}}, Vector3 {{second}}, Vector3 {{third}});
            [InterpolatorFor(typeof(Transform3D))] public static partial class Host { }
            """)
        { Host = "Host" }.VerifyCompositeAsync(
            "new(new(#f, #f, #f), new(#f, #f, #f), new(#f, #f, #f))",
            [.. new[] { first, second, third }.Select(member => $"Vector: v.{member}.X, v.{member}.Y, v.{member}.Z")]);

    [Theory]
    [InlineData("double M11, double M12, double M21, double M22")]
    [InlineData("float M11, float M12, float M21, float M22")]
    public void AMatrixOfYourOwnTurnsWhateverItsLayout(string elements)
    {
        byte[] image = new UserProject($$"""
            [Interpolatable(Transform), StructLayout(LayoutKind.Auto)] public readonly partial record struct Turn({{elements}});
            public static class Program
            {
                public static double Run() => Turn.Slerp(new(1, 0, 0, 1), new(0, 1, -1, 0), 0.25f).M12;
            }
            """).Generate().Emit();

        Assert.Equal(Math.Sin(Math.PI / 8), EntryPoint.Load<Func<double>>("Program", [image])(), 1e-6);
    }

    [Fact]
    public void TheKindLooksThroughAWrapper()
    {
        byte[] image = new UserProject("""
            [Interpolatable(Transform)] public partial record struct World(Matrix4x4 Value);
            public static class Program
            {
                public static float Run() => World.Slerp(new(Matrix4x4.Identity), new(Matrix4x4.CreateRotationZ(2)), 0.25f).Value.M12;
            }
            """).Generate().Emit();

        Assert.Equal(Math.Sin(0.5), EntryPoint.Load<Func<float>>("Program", [image])(), 1e-6);
    }
}
