using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Tests;

/// <summary>A program written for 0.1.0 still compiles: each member is called with named arguments, and its result has the released type.</summary>
public class SourceCompatibilityTests
{
    private const string Declarations = """
        [Interpolatable] public partial struct Vec3 { public float X, Y, Z; }
        [Interpolatable] public partial struct Vec5 { public double A, B, C, D, E; }
        [Interpolatable] public partial struct Quat { public float W, X, Y, Z; }
        [Interpolatable(kind: Direction)] public partial struct Normal { public double X, Y, Z; }
        [Interpolatable(kind: Degrees)] public partial struct Bearing { public float Azimuth, Elevation; }
        [Interpolatable(kind: Rotation)] public partial struct Joint { public float X, Y, Z, W; public int Bone; }
        [Interpolatable] public partial struct Snapshot
        {
            [Normalized] public Quat Turn;
            [InterpolateAs(kind: Radians)] public float Heading;
            [InterpolateAs(kind: InterpolationKind.Vector)] public int Health;
            [InterpolateAs(kind: Nearest)] public string Clip;
            [InterpolateAs(kind: Step)] public double Time;
            [InterpolateAs(kind: Auto)] public Vector3 Position;
        }
        [InterpolatorFor(type: typeof(Vector3), kind: Direction), InterpolatorFor(type: typeof(Plane))] public static partial class Several { }
        """;

    private const string Attributes = """
        InterpolationKind[] kinds =
        {
            new InterpolatableAttribute().Kind, new InterpolateAsAttribute(kind: Step).Kind, new InterpolatorForAttribute(type: typeof(Plane)).Kind,
        };
        Type type = new InterpolatorForAttribute(type: typeof(Plane), kind: Auto).Type;
        """;

    /// <summary>In these templates, <c>T</c> is the blended type, <c>S</c> is its t, and <c>Host</c> has the generated members.</summary>
    private const string Blend = """
        x = Host.Blend(a: x, b: x, t: s);
        Host.Blend(a: xs, b: xs, t: s, destination: xs);
        Host.Blend(a: xs, b: xs, t: ss, destination: xs);
        Host.Blend(a: x, b: x, t: ss, destination: xs);
        Host.Blend(xs, xs, 0, xs);
        Host.Blend(new ReadOnlySpan<T>(xs), new Span<T>(xs), 0.5f, new Span<T>(xs));
        x = new Func<T, T, S, T>(Host.Blend)(x, x, s);
        """;

    private const string AnyAlgorithms = """
        x = i.Interpolate(a: x, b: x, t: d, method: InterpolationMethod.Natural);
        x = i.Interpolate(x, x, s);
        x = i.Mix(values: xs, weights: ds);
        x = i.Bilinear(p00: x, p10: x, p01: x, p11: x, u: d, v: d, method: InterpolationMethod.Lerp);
        x = i.CatmullRom(before: x, a: x, b: x, after: x, t: d, method: InterpolationMethod.Nlerp);
        x = i.Bicubic(grid: xs, u: d, v: d, method: InterpolationMethod.Slerp);
        x = i.Damp(current: x, target: x, halfLife: d, deltaTime: d);
        Track<T> track = i.Track(times: ds, keys: xs, mode: TrackMode.Cubic, method: InterpolationMethod.Slerp);
        track = i.Track(ds, xs);
        track = i.Track(ds, xs, TrackMode.Step);
        track = i.Track(ds, xs, method: InterpolationMethod.Nlerp);
        x = track.Sample(time: track.StartTime + track.EndTime);
        track.Sample(times: ds, destination: xs);
        LowPassFilter<T> filter = i.LowPass(gain: d);
        x = filter.Next(x: x);
        filter.Apply(source: xs, destination: xs);
        filter.ApplyZeroPhase(source: xs, destination: xs);
        filter.Reset();
        """;

    private const string TupleAlgorithms = AnyAlgorithms + """
        x = Host.Normalize(value: x);
        s = Host.Dot(a: x, b: x);
        d = i.Distance(a: x, b: x);
        x = i.MoveTowards(a: x, b: x, maxDistance: d);
        """;

    private const string UnitAlgorithms = TupleAlgorithms + """
        filter = i.AdaptiveLowPass();
        filter = i.AdaptiveLowPass(bias: d, range: d);
        """;

    private const string RotationAlgorithms = UnitAlgorithms + """
        x = i.SlerpUnflipped(a: x, b: x, t: d);
        x = i.Pow(q: x, exponent: d);
        x = i.Mean(values: xs);
        x = i.Mean(values: xs, weights: ds);
        i.AlignHemispheres(values: xs);
        var velocity = i.AngularVelocity(a: x, b: x, deltaTime: d);
        var euler = i.ToEulerZyx(q: x);
        var vector = i.ToRotationVector(q: x);
        x = i.FromEulerZyx(yaw: euler.Yaw, pitch: euler.Pitch, roll: euler.Roll);
        x = i.FromRotationVector(x: vector.X + velocity.X, y: vector.Y + velocity.Y, z: vector.Z + velocity.Z);
        """;

    private const string AnyLength = """
        Vectors.Lerp(a: ss, b: ss, t: s, destination: ss);
        Vectors.Nlerp(a: ss, b: ss, t: s, destination: ss);
        Vectors.Slerp(a: ss, b: ss, t: s, destination: ss);
        Vectors.Normalize(value: ss, destination: ss);
        s = Vectors.Dot(a: ss, b: ss);
        """;

    private static readonly string[] Methods = ["Lerp", "Nlerp", "Slerp"];

    private static readonly Dictionary<string, string> Algorithms = new()
    {
        ["Interpolator"] = AnyAlgorithms,
        ["TupleInterpolator"] = TupleAlgorithms,
        ["UnitInterpolator"] = UnitAlgorithms,
        ["RotationInterpolator"] = RotationAlgorithms,
    };

    private static readonly Use[] Uses =
    [
        new("Vec3", "Vec3", "float", "TupleInterpolator"),
        new("Vec5", "Vec5", "double", "TupleInterpolator"),
        new("Quat", "Quat", "float", "RotationInterpolator"),
        new("Normal", "Normal", "double", "UnitInterpolator"),
        new("Bearing", "Bearing", "float", "TupleInterpolator"),
        new("Joint", "Joint", "float", "RotationInterpolator"),
        new("Snapshot", "Snapshot", "double", "Interpolator"),
        new("System.Numerics.Vector3", "Several", "float", "UnitInterpolator", "Vector3Interpolator"),
        new("System.Numerics.Plane", "Several", "float", "Interpolator", "PlaneInterpolator"),
        new("System.Numerics.Quaternion", "Interp.Quaternions", "float", "RotationInterpolator"),
        new("System.Numerics.Vector2", "Interp.Vectors", "float", "TupleInterpolator", "Vector2Interpolator"),
        new("System.Numerics.Vector3", "Interp.Vectors", "float", "TupleInterpolator", "Vector3Interpolator"),
        new("System.Numerics.Vector4", "Interp.Vectors", "float", "TupleInterpolator", "Vector4Interpolator"),
    ];

    [Fact]
    public void OnCurrentDotNet() => new UserProject(Program(Declarations, Uses)).Generate().Emit();

    [Theory]
    [InlineData("netstandard2.0", LanguageVersion.CSharp7_3)]
    [InlineData("netstandard2.1", LanguageVersion.CSharp9)]
    public void OnNetStandard(string framework, LanguageVersion language) =>
        new UserProject(Program(Declarations, Uses)) { References = Frameworks.Older(framework), Language = language }.Generate().Emit();

    /// <summary>A method group has a type of its own only while it has no overload.</summary>
    [Fact]
    public void WithMethodGroups() => new UserProject("""
        static class Caller
        {
            static Delegate[] Of(RotationInterpolator<Quaternion> i) =>
                [i.Interpolate, i.Damp, i.Mix, i.Bilinear, i.CatmullRom, i.Bicubic, i.Track, i.LowPass, i.Distance, i.MoveTowards, i.AdaptiveLowPass];
        }
        """).Generate().Emit();

    /// <summary>A small integer converts to a <c>Half</c> too.</summary>
    [Fact]
    public void WithVectorsWrittenAsIntegers() => new UserProject("""
        static class Caller
        {
            static float Dot() => Vectors.Dot([1, 2], [3, 4]);

            static void Lerp(float[] results) => Vectors.Lerp([1, 2], [3, 4], 0.5f, results);

            static Quaternion Mean(Quaternion[] values) => Quaternions.Interpolator.Mean(values);
        }
        """).Generate().Emit();

    [Fact]
    public void ForMatrices()
    {
        string declarations = MatrixType.Unpackaged + string.Concat(MatrixType.All.Select(matrix => matrix.Declaration));
        Use[] uses = [.. MatrixType.All.Select(matrix => new Use(matrix.Name, matrix.Host, "float", matrix.IsTuple ? "TupleInterpolator" : "Interpolator"))];

        new UserProject(Program(declarations, uses)) { References = Frameworks.WithEngines }.Generate().Emit();
    }

    private static string Program(string declarations, Use[] uses) => $$"""
        {{declarations}}
        static class Untyped
        {
            static void ReadAttributes() { {{Attributes}} }
            static void BlendAnyLength(float s, float[] ss) { {{AnyLength}} }
            static void BlendAnyLength(double s, double[] ss) { {{AnyLength}} }
        }
        {{string.Join("\n", uses.Select(Caller))}}
        """;

    private static string Caller(Use use, int index) => $$"""
        namespace Caller{{index}}
        {
            using Host = {{use.Host}};
            using S = System.{{(use.Time == "float" ? "Single" : "Double")}};
            using T = {{use.Type}};

            static class Calls
            {
                static void Run(T x, T[] xs, S s, S[] ss, double d, double[] ds)
                {
                    {{use.Interpolator}}<T> i = Host.{{use.Property}};
                    {{string.Join("\n", Methods.Select(method => Blend.Replace("Blend", method)))}}
                    {{Algorithms[use.Interpolator]}}
                }
            }
        }
        """;

    private sealed record Use(string Type, string Host, string Time, string Interpolator, string Property = "Interpolator");
}
