namespace Interp.Generators.Tests;

/// <summary>Which structs are tuples, of which kind, and that each kind moves as it should.</summary>
public class TupleTests
{
    [Theory]
    [InlineData("Auto", 2)]
    [InlineData("Auto", 3)]
    [InlineData("Vector", 4)]
    [InlineData("Direction", 3)]
    [InlineData("Direction", 5)]
    [InlineData("Auto", 17)]
    [InlineData("Degrees", 3)]
    [InlineData("Radians", 2)]
    [InlineData("Degrees", 6)]
    [InlineData("Radians", 5)]
    public async Task AnyKindAndDimension(string kind, int dimension)
    {
        string Each(string format) => string.Join(", ", Enumerable.Range(0, dimension).Select(index => format.Replace("*", $"C{index}")));

        Example Of(string scalar) => new("V", $"[Interpolatable(InterpolationKind.{kind})] public partial struct V {{ public {scalar} {Each("*")}; }}");

        string motion = $"{kind.Replace("Auto", "Vector")}: {Each("v.*")}";
        await Of("float").VerifyTupleAsync($"new() {{ {Each("* = #f")} }}", motion);
        await Of("double").InDouble().VerifyTupleAsync($"new() {{ {Each("* = #d")} }}", motion);
    }

    [Theory]
    [InlineData("Quat", "Auto", "X, Y, Z, W", "X Y Z W")]
    [InlineData("HeadOrientation", "Auto", "w, x, y, z", "x y z w")]
    [InlineData("Attitude", "Auto", "Z, W, Y, X", "X Y Z W")]
    [InlineData("Quaternion4", "Auto", "Q0, Q1, Q2, Q3", "Q1 Q2 Q3 Q0")]
    [InlineData("Versor", "Rotation", "Real, I, J, K", "I J K Real")]
    [InlineData("Versor", "Rotation", "W, First, Second, Third", "First Second Third W")]
    public Task RotationsInAnyOrder(string name, string kind, string declared, string xyzw) =>
        new Example(name, $"[Interpolatable(InterpolationKind.{kind})] public partial struct {name} {{ public float {declared}; }}").VerifyTupleAsync(
            $"new {name} {{ {string.Join(", ", xyzw.Split(' ').Select(component => component + " = #f"))} }}",
            "Rotation: " + string.Join(", ", xyzw.Split(' ').Select(component => "v." + component)));

    [Theory]
    [InlineData("Point4", "Auto", "X, Y, Z, W")]
    [InlineData("PlaneEquation", "Auto", "X, Y, Z, W")]
    [InlineData("RotationLimits", "Auto", "A, B, C, D")]
    [InlineData("QuatDelta", "Vector", "X, Y, Z, W")]
    public Task FourComponentsThatAreNoRotation(string name, string kind, string fields) =>
        new Example(name, $"[Interpolatable(InterpolationKind.{kind})] public partial struct {name} {{ public float {fields}; }}").VerifyTupleAsync(
            $"new {name} {{ {fields.Replace(",", " = #f,")} = #f }}", "Vector: v." + fields.Replace(", ", ", v."));

    [Fact]
    public Task PositionalRecord() =>
        new Example("Normal", "[Interpolatable(Direction)] public readonly partial record struct Normal(double X, double Y, double Z);")
            .InDouble().VerifyTupleAsync("new(#d, #d, #d)", "Direction: v.X, v.Y, v.Z");

    [Fact]
    public Task DoubleRotationWithItsScalarFirst() =>
        new Example("Quat", "[Interpolatable] public partial record struct Quat(double W, double X, double Y, double Z);")
            .InDouble().VerifyTupleAsync("new(X: #d, Y: #d, Z: #d, W: #d)", "Rotation: v.X, v.Y, v.Z, v.W");

    [Fact]
    public Task QuaternionOfAVectorAndW() =>
        new Example("Quat", "[Interpolatable] public partial record struct Quat(float W, Vector3 Xyz);")
            .VerifyTupleAsync("new(Xyz: new(#f, #f, #f), W: #f)", "Rotation: v.Xyz.X, v.Xyz.Y, v.Xyz.Z, v.W");

    [Fact]
    public Task QuaternionOfOneFourVector() =>
        new Example("Rotation3", "[Interpolatable] public partial record struct Rotation3(Vector4 Value);")
            .VerifyTupleAsync("new(new(#f, #f, #f, #f))", "Rotation: v.Value.X, v.Value.Y, v.Value.Z, v.Value.W");

    [Fact]
    public Task DirectionThatWrapsAVector() =>
        new Example("Aim", "[Interpolatable(Direction)] public partial record struct Aim(Vector3 Value);")
            .VerifyTupleAsync("new(new(#f, #f, #f))", "Direction: v.Value.X, v.Value.Y, v.Value.Z");

    [Fact]
    public Task AWrittenKindStepsWhatIsNoComponent() =>
        new Example("Tagged", """
            [Interpolatable(Rotation)] public partial record struct Tagged(float X, float Y, int Id, float Z, float W, [InterpolateAs(Step)] float Age);
            """)
            .VerifyTupleAsync("new(X: #f, Y: #f, Z: #f, W: #f, Id: #i, Age: #f)", "Rotation: v.X, v.Y, v.Z, v.W", "Step: v.Id, v.Age");

    [Fact]
    public Task ALongTupleStepsWhatIsNoComponent() =>
        new Example("Tagged", "[Interpolatable(Direction)] public partial record struct Tagged(Vector3 Head, Vector2 Tail, int Id);")
            .VerifyTupleAsync("new(new(#f, #f, #f), new(#f, #f), #i)", "Direction: v.Head.X, v.Head.Y, v.Head.Z, v.Tail.X, v.Tail.Y", "Step: v.Id");

    [Fact]
    public Task HalfComponents() =>
        new Example("Quat", "[Interpolatable] public partial record struct Quat(Half W, Half X, Half Y, Half Z);") { Tolerance = 2e-3 }
            .VerifyTupleAsync("new(X: #h, Y: #h, Z: #h, W: #h)", "Rotation: (double)v.X, (double)v.Y, (double)v.Z, (double)v.W");

    [Theory]
    [InlineData("float", 2e-6)]
    [InlineData("double", 1e-13)]
    [InlineData("Half", 4e-3)]
    public Task GenericComponents(string scalar, double tolerance) =>
        new Example($"Vec<{scalar}>", """
            [Interpolatable] public partial struct Vec<T> where T : IFloatingPointIeee754<T> { public T X, Y, Z; }
            """)
        { Time = scalar, Tolerance = tolerance }
            .VerifyTupleAsync($"new() {{ X = ({scalar})#d, Y = ({scalar})#d, Z = ({scalar})#d }}", "Vector: (double)v.X, (double)v.Y, (double)v.Z");

    [Fact]
    public Task GenericQuaternionOfAGenericVector() =>
        new Example("Quat<double>", """
            public readonly record struct Vec<T>(T X, T Y, T Z);
            [Interpolatable] public readonly partial record struct Quat<T>(T W, Vec<T> V) where T : struct, IBinaryFloatingPointIeee754<T>;
            """).InDouble().VerifyTupleAsync("new(V: new(#d, #d, #d), W: #d)", "Rotation: v.V.X, v.V.Y, v.V.Z, v.W");
}
