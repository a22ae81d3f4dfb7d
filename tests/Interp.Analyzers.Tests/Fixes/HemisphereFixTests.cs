using System.Numerics;
using Interp.Analyzers.Tests.Rules;

namespace Interp.Analyzers.Tests.Fixes;

public class HemisphereFixTests
{
    private const string Weights = "float h = Acos(Abs(d)), u = Sin((1 - t) * h) / Sin(h), v = Sin(t * h) / Sin(h); ";
    private const string Dot = "float d = Quaternion.Dot(a, b); ";

    private static readonly RuleTester Rule = new("INTERP002");

    // A turn by 270° is one by -90°, so a quarter of the way is -22.5°.
    [Theory]
    [InlineData(Dot + "float h = Acos(d); return [|a * (Sin((1 - t) * h) / Sin(h)) + b * (Sin(t * h) / Sin(h))|];", 270, -22.5)]
    [InlineData(Dot + Weights + "return [|a * u + b * v|];", 270, -22.5)]
    [InlineData(Dot + "if (d < 0) d = -d; if (d < 0) b = -b; " + Weights + "return [|a * u + b * v|];", 270, -22.5)]
    [InlineData(Dot + "if (d > 0) b = -b; " + Weights + "return [|a * u + b * v|];", 270, -22.5)]
    [InlineData(Dot + Weights + "return [|a * u + b * (v * Math.Sign(d))|];", 180, 45)]
    [InlineData(Dot + "if (Abs(d) > 0.99f) return [|a + (b - a) * t|]; return Quaternion.Slerp(a, b, t);", 356, -1)]
    [InlineData("var q = b * Quaternion.Inverse(a); float angle = 2 * Acos(q.W); "
        + "return [|Quaternion.CreateFromAxisAngle(Vector3.Normalize(new(q.X, q.Y, q.Z)), angle * t) * a|];", 270, -22.5)]
    public async Task TakesTheShorterArc(string body, double turn, double expected)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(body, turn));
        Assert.NotEqual(expected, BlendCode.DegreesOf(before), 1.0);
        Assert.Equal(expected, BlendCode.DegreesOf(after), 0.01);
    }

    // Turns by 170° and by 190° are 20° apart, but their Ws differ in sign. Turns by 100° and by -100° are 160° apart by way of
    // 180°, but their Ws agree. Halfway is 180° for both. Turns by 150° and by 170° need no flip by either test.
    [Theory]
    [InlineData("if (a.W * b.W < 0) b = -b;", "a * (1 - t) + b * t")]
    [InlineData("if (a.W * b.W > 0) { b = Quaternion.Negate(b); }", "a * (1 - t) + b * t")]
    [InlineData("b = a.W * b.W < 0 ? -b : b;", "a * (1 - t) + b * t")]
    [InlineData("float side = a.W * b.W; float sign = side >= 0 ? 1 : -1;", "a * (1 - t) + b * (t * sign)")]
    [InlineData("if (a.W * b.W < -0.001f) b = -b;", "a * (1 - t) + b * t")]
    [InlineData("if (Math.Sign(a.W) != Math.Sign(b.W)) b = -b;", "a * (1 - t) + b * t")]
    [InlineData("if (a.W < 0 != b.W < 0) b = -b;", "a * (1 - t) + b * t")]
    [InlineData("if (b.W < 0) b = -b;", "a * (1 - t) + b * t")]
    [InlineData("if (a.W < 0) a = -a; if (b.W < 0) b = -b;", "a * (1 - t) + b * t")]
    [InlineData(Dot + "if (a.W * b.W < 0) { b = -b; d = -d; } float h = Acos(d);", "a * Sin((1 - t) * h) + b * Sin(t * h)")]
    public async Task LeavesNoCheckOfComponentsToUndoTheFlip(string check, string sum)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion[]>(BlendCode.Method($"{check} return [|{sum}|];", """
            static Quaternion Turn(float degrees) => Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(degrees));
            static Quaternion[] Run() => [Blend(Turn(170), Turn(190), 0.5f), Blend(Turn(100), Turn(-100), 0.5f), Blend(Turn(150), Turn(170), 0.5f)];
            """));

        static double[] DegreesOf(Quaternion[] turns) => [.. turns.Select(turn => Math.Round(Math.Abs(BlendCode.DegreesOf(turn)), 2))];
        Assert.NotEqual([180, 180, 160], DegreesOf(before));
        Assert.Equal([180, 180, 160], DegreesOf(after));
    }

    [Fact]
    public async Task ACheckOfComponentsIsNotCalledTheDotProduct() => Assert.StartsWith(
        "Nothing negates one of 'a' and 'b' when their dot product is negative",
        Assert.Single(await Rule.VerifyAsync(BlendCode.Method("if (a.W * b.W < 0) b = -b; return [|a * (1 - t) + b * t|];"))).GetMessage(null));

    [Fact]
    public async Task GivesACheckOfComponentsTheDotProduct() => Assert.Equal(
        BlendCode.Method("if (Quaternion.Dot(a, b) < 0) b = -b; return a * (1 - t) + b * t;"),
        (await Rule.FixAsync(BlendCode.Method("if (a.W * b.W < 0) b = -b; return [|a * (1 - t) + b * t|];"))).After.Source);

    [Theory]
    [InlineData("b = b.W < 0 ? -b : b;")]
    [InlineData("b = Upper(b);")]
    [InlineData("if (b.W < 0) { b = -b; Console.WriteLine(); }")]
    [InlineData("b *= Math.Sign(a.W * b.W);")]
    public Task OffersNothingWhereAnOldCheckWouldUndoTheFlip(string check) => Rule.VerifyNoFixAsync(
        BlendCode.Method($"{check} return [|a * (1 - t) + b * t|];", "static Quaternion Upper(Quaternion q) => q.W < 0 ? -q : q;"));

    // Halfway from the identity to a turn by 270°, Z / W is tan(67.5°) the long way and tan(-22.5°) the short way.
    [Theory]
    [InlineData("Godot", "Quaternion", "[|a * (1 - t) + b * t|]", "r.Z / r.W")]
    [InlineData("Microsoft.Xna.Framework", "Quaternion", "[|a * (1 - t) + b * t|]", "r.Z / r.W")]
    [InlineData("Stride.Core.Mathematics", "Quaternion", "[|a * (1 - t) + b * t|]", "r.Z / r.W")]
    [InlineData("Silk.NET.Maths", "Quaternion<float>", "[|a * (1 - t) + b * t|]", "r.Z / r.W")]
    [InlineData("OpenTK.Mathematics", "Quaternion", "[|new Quaternion(a.Xyz * (1 - t) + b.Xyz * t, a.W * (1 - t) + b.W * t)|]", "r.Z / r.W")]
    [InlineData("Unity.Mathematics", "quaternion", "[|math.lerp(a.value, b.value, t)|]", "r.value.z / r.value.w")]
    [InlineData("UnityEngine", "Quaternion", "[|new(Mathf.Lerp(a.x, b.x, t), Mathf.Lerp(a.y, b.y, t), Mathf.Lerp(a.z, b.z, t), Mathf.Lerp(a.w, b.w, t))|]", "r.z / r.w")]
    public async Task UsesWhatEachEngineHas(string engine, string type, string blend, string slope)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>($$"""
            using {{engine}};
            class C
            {
                static {{type}} Blend({{type}} a, {{type}} b, float t) => {{blend}};
                static float Run() { var r = Blend(new(0, 0, 0, 1), new(0, 0, 0.70710678f, -0.70710678f), 0.5f); return {{slope}}; }
            }
            """);
        Assert.Equal(double.TanPi(67.5 / 180), before, 1e-4);
        Assert.Equal(double.TanPi(-22.5 / 180), after, 1e-4);
    }

    [Fact]
    public async Task LeavesTheCallersVariableAlone()
    {
        var (before, after) = await Rule.RunAroundFixAsync<(float Result, float Argument)>(BlendCode.Bare + """
            class C
            {
                static void Lerp(ref Quat a, ref Quat b, float t, out Quat r)
                {
                    r.X = [|a.X + (b.X - a.X) * t|];
                    r.Y = a.Y + (b.Y - a.Y) * t;
                    r.Z = a.Z + (b.Z - a.Z) * t;
                    r.W = a.W + (b.W - a.W) * t;
                }

                static (float, float) Run() { Quat a = new Quat(1, 0, 0, 0), b = new Quat(-1, 0, 0, 0), r; Lerp(ref a, ref b, 0.5f, out r); return (r.W, b.W); }
            }
            """, Platform.NetFramework);
        Assert.Equal((0, -1), before);
        Assert.Equal((1, -1), after);
    }

    [Fact]
    public async Task EvaluatesEachEndOnce()
    {
        var (before, after) = await Rule.RunAroundFixAsync<(float W, int Reads)>(BlendCode.Usings + """
            class C
            {
                static int reads;
                static Quaternion From { get { reads++; return Quaternion.Identity; } }
                static Quaternion To() { reads++; return -Quaternion.Identity; }
                static Quaternion Blend(float t) { return [|From * (1 - t) + To() * t|]; }
                static (float, int) Run() => (Blend(0.5f).W, reads);
            }
            """);
        Assert.Equal((0, 2), before);
        Assert.Equal((1, 2), after);
    }

    [Theory]
    [InlineData("Quaternion p, q; void Step(float t) => p = [|p * (1 - t) + q * t|];")]
    [InlineData("Quaternion p, q; Quaternion Half => [|p * 0.5f + q * 0.5f|];")]
    [InlineData("Quaternion p, q; Quaternion this[float t] { get => [|p * (1 - t) + q * t|]; }")]
    [InlineData("Func<Quaternion, Quaternion, float, Quaternion> f = (p, q, t) => [|p * (1 - t) + q * t|];")]
    [InlineData("void All(Quaternion[] a, Quaternion[] b, Quaternion[] r, float t) { for (int i = 0; i < r.Length; i++) r[i] = [|a[i] * (1 - t) + b[i] * t|]; }")]
    [InlineData("Quaternion F(in Quaternion p, in Quaternion q, float t) { var end = q * t; return [|p * (1 - t) + end|]; }")]
    [InlineData("Quaternion F(Quaternion p, Quaternion q, float t) { p = Quaternion.Normalize(p); q = Quaternion.Normalize(q); return [|p * (1 - t) + q * t|]; }")]
    [InlineData("(Quaternion, Quaternion) F(Quaternion p, Quaternion q, Quaternion r, Quaternion s) => ([|p * 0.5f + q * 0.5f|], [|r * 0.5f + s * 0.5f|]);")]
    [InlineData("class Quat { public double x, y, z, w; public Quat Mix(Quat o, double t) => [|new Quat { x = x + (o.x - x) * t, y = y + (o.y - y) * t, z = z + (o.z - z) * t, w = w + (o.w - w) * t }|]; }")]
    [InlineData("async System.Threading.Tasks.Task F(Quaternion p, Quaternion q) => Console.WriteLine([|p * 0.5f + q * 0.5f|]);")]
    public Task FixesEveryKindOfMember(string members) => Rule.FixAsync($"{BlendCode.Usings} class C {{ {members} }}");

    [Fact]
    public Task KeepsCommentsAndFixesAll() => Rule.VerifyFixAsync(
        """
        using System.Numerics;
        class C
        {
            Quaternion Mix(Quaternion a, Quaternion b, float t)
            {
                float s = 1 - t;
                return /* nlerp */ [|a * s + b * t|]; // raw
            }

            Quaternion Half(in Quaternion a, in Quaternion b) => [|a * 0.5f + b * 0.5f|];
        }
        """,
        """
        using System.Numerics;
        class C
        {
            Quaternion Mix(Quaternion a, Quaternion b, float t)
            {
                float s = 1 - t;
                b = Quaternion.Dot(a, b) < 0 ? -b : b;
                return /* nlerp */ a * s + b * t; // raw
            }

            Quaternion Half(in Quaternion a, in Quaternion b)
            {
                var near = b;
                near = Quaternion.Dot(a, near) < 0 ? -near : near;
                return a * 0.5f + near * 0.5f;
            }
        }
        """);

    [Fact]
    public async Task ChangesAGeneratedLerpToNlerp()
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>("""
            [Interp.Interpolatable(Interp.InterpolationKind.Rotation)] public partial struct Versor { public float X, Y, Z, W; }
            class C
            {
                static Versor Half(Versor a, Versor b) => [|Versor.Lerp(a, b, 0.5f)|];
                static float Run() => Half(new() { W = 1 }, new() { W = -1 }).W;
            }
            """);
        Assert.Equal((0, 1), (before, after));
    }

    [Fact]
    public async Task StillWritesToAnEndThatIsUpdatedInPlace()
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(BlendCode.Usings + """
            class C
            {
                static void Step(ref Quaternion q, Quaternion target, float t) { var pull = target * t; q *= 1 - t; [|q += pull|]; }
                static float Run() { var q = Quaternion.Identity; Step(ref q, -q, 0.25f); return q.W; }
            }
            """);
        Assert.Equal((0.5f, 1), (before, after));
    }

    [Fact]
    public Task ReadsAutoPropertiesByTheirOwnNames() => Rule.FixAsync("""
        readonly record struct Quat(float X, float Y, float Z, float W)
        {
            static Quat Mix(Quat a, Quat b, float t) =>
                [|new(a.X + (b.X - a.X) * t, a.Y + (b.Y - a.Y) * t, a.Z + (b.Z - a.Z) * t, a.W + (b.W - a.W) * t)|];
        }
        """);

    [Fact]
    public Task OffersNothingWhereNoStatementFits() =>
        Rule.VerifyNoFixAsync(BlendCode.Usings + "class C { static Quaternion p, q; Quaternion half = [|p * 0.5f + q * 0.5f|]; }");

    [Theory]
    [InlineData("if (d < 0) d = -d;")]
    [InlineData("if (d < 0) d = -d;\n        if (d < 0) b = -b;")]
    [InlineData("if (d < 0)\n        {\n            d = -d;\n            Quaternion.Negate(b);\n        }")]
    public async Task RepairsTheCheckThatIsThere(string check)
    {
        string Code(string test, string blend) => $$"""
            {{BlendCode.Usings}}class C
            {
                Quaternion Mix(Quaternion a, Quaternion b, float t)
                {
                    float d = Quaternion.Dot(a, b);
                    {{test}}
                    float h = Acos(d);
                    return {{blend}};
                }
            }
            """;

        const string Sum = "a * Sin((1 - t) * h) + b * Sin(t * h)";
        var (_, after) = await Rule.FixAsync(Code(check, $"[|{Sum}|]"));
        Assert.Equal(Code("if (d < 0)\n        {\n            d = -d;\n            b = -b;\n        }", Sum), after.Source.Replace("\n\n", "\n", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Quaternion b", "float d = Abs(Quaternion.Dot(a, b));")]
    [InlineData("Quaternion b", "float d = Quaternion.Dot(a, b); if (d < 0) { d = -d; a = -a; b = -b; }")]
    [InlineData("in Quaternion b", "float d = Quaternion.Dot(a, b); if (d < 0) d = -d;")]
    public async Task LeavesOneCheckWhereItCannotBeRepaired(string end, string check)
    {
        var (_, after) = await Rule.FixAsync($$"""
            {{BlendCode.Usings}}
            class C { Quaternion Mix(Quaternion a, {{end}}, float t) { {{check}} float h = Acos(d); return [|a * Sin((1 - t) * h) + b * Sin(t * h)|]; } }
            """);

        Assert.DoesNotContain("Abs", after.Source, StringComparison.Ordinal);
        Assert.Equal(1, after.Source.AsSpan().Count("< 0"));
    }

    [Fact]
    public async Task AlignsEachSampleOfAnAverage()
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(BlendCode.Usings + """
            class C
            {
                static Quaternion Mean(Quaternion[] all) { Quaternion sum = default; foreach (var q in all) [|sum += q|]; return Quaternion.Normalize(sum); }
                static float Run() => Mean([Quaternion.Identity, -Quaternion.Identity]).W;
            }
            """);

        Assert.Equal((float.NaN, 1), (before, after));
        await Rule.VerifyAsync(BlendCode.Method("foreach (var q in new[] { b }) if (Quaternion.Dot(a, q) > 0) a += q; return Quaternion.Normalize(a);"));
    }
}
