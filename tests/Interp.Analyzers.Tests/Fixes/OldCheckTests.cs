using System.Numerics;
using Interp.Analyzers.Tests.Rules;

namespace Interp.Analyzers.Tests.Fixes;

/// <summary>The hemisphere fix replaces an old check whole, and keeps the code that stands in and around it.</summary>
public class OldCheckTests
{
    private const string Lerp = "a * (1 - t) + b * t";
    private const string Dot = "float d = Quaternion.Dot(a, b); ";
    private const string Slerp = "float h = Acos(d); return [|a * Sin((1 - t) * h) + b * Sin(t * h)|];";
    private const string Turn =
        "static Quaternion Turn(float degrees) => Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(degrees));";

    private static readonly RuleTester Rule = new("INTERP002");

    // Halfway from 170° to 190° and from 100° to -100° is 180°. The Ws differ in sign for the first pair only, and the dot product
    // is negative for the second only.
    [Theory]
    [InlineData("float sign = 1; if (b.W < 0) sign = -sign;", "a * (1 - t) + b * (t * sign)")]
    [InlineData("float sign = 1; if (b.W < 0) sign *= -1;", "a * (1 - t) + b * (t * sign)")]
    [InlineData("float s = 1 - t; if (b.W < 0) t = -t;", "a * s + b * t")]
    [InlineData("float u = 1 - t, v = t; if (Math.Sign(a.W) != Math.Sign(b.W)) v *= -1;", "a * u + b * v")]
    [InlineData("var end = b; if (end.W < 0) end = -end;", "a * (1 - t) + end * t")]
    [InlineData("GC.KeepAlive(a.W * b.W); if (a.W * b.W < 0) b = -b;", Lerp)]
    public async Task LeavesNoCheckToUndoTheFlip(string check, string sum)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion[]>(BlendCode.Method($"{check} return [|{sum}|];", Turn
            + "static Quaternion[] Run() => [Blend(Turn(170), Turn(190), 0.5f), Blend(Turn(100), Turn(-100), 0.5f), Blend(Turn(150), Turn(170), 0.5f)];"));

        static double[] DegreesOf(Quaternion[] turns) => [.. turns.Select(turn => Math.Round(Math.Abs(BlendCode.DegreesOf(turn)), 2))];
        Assert.NotEqual([180, 180, 160], DegreesOf(before));
        Assert.Equal([180, 180, 160], DegreesOf(after));
    }

    // From the identity to 270°, b.W and the dot product are both cos 135°, and a quarter of the short way is -22.5°.
    [Theory]
    [InlineData(Dot + "if (d < 0) { d = -d; Log(b.W); } " + Slerp)]
    [InlineData(Dot + "if (d < 0) { d = -d; seen = b.W; } " + Slerp)]
    [InlineData("Log(a.W * b.W); if (a.W * b.W < 0) b = -b; " + Dot + Slerp)]
    [InlineData(Dot + "Log(b.W); " + Slerp)]
    public async Task OtherCodeSeesWhatItSaw(string body)
    {
        var (before, after) = await Rule.RunAroundFixAsync<(Quaternion Turn, float Seen)>(BlendCode.Method(body, Turn + """
            static float seen;
            static void Log(float value) => seen = value;
            static (Quaternion, float) Run() => (Blend(Quaternion.Identity, Turn(270), 0.25f), seen);
            """));

        Assert.Equal(double.CosPi(0.75), before.Seen, 1e-6);
        Assert.Equal(before.Seen, after.Seen);
        Assert.Equal(-22.5, BlendCode.DegreesOf(after.Turn), 0.01);
    }

    [Theory]
    [InlineData("ref Quaternion b", "if (b.W < 0) b = -b;", Lerp)]
    [InlineData("int unused", "if (b.W < 0) b = -b;", Lerp)]
    [InlineData("int unused", "if (a.W < 0) a = -a; if (b.W < 0) b = -b;", Lerp)]
    [InlineData("Quaternion b", "var end = b; if (b.W < 0) end = -b;", "a * (1 - t) + end * t")]
    [InlineData("in Quaternion b", "var end = b; if (Math.Sign(a.W) != Math.Sign(b.W)) end = -b;", "a * (1 - t) + end * t")]
    [InlineData("Quaternion b, ref float spin", "if (b.W < 0) { b = -b; spin = -spin; }", Lerp)]
    [InlineData("Quaternion b, float spin", "if (b.W < 0) { b = -b; spin = -spin; } Console.WriteLine(spin);", Lerp)]
    [InlineData("Quaternion b", "if (b.W < 0) b = -b; this.b = b;", Lerp)]
    [InlineData("Quaternion b, out float side", "side = a.W * b.W; if (side < 0) b = -b;", Lerp)]
    [InlineData("Quaternion b", "float side = a.W * b.W; if (side < 0) b = -b; Console.WriteLine(side);", Lerp)]
    [InlineData("Quaternion b, bool shortest", "if (shortest && a.W * b.W < 0) b = -b;", Lerp)]
    [InlineData("Quaternion b", "float sign = b.W < 0 ? -1 : 1;", "a * (1 - t) + b * (t * sign)")]
    [InlineData("Quaternion b", "if (b.W < 0) {\n#if TRACE_FLIPS\nConsole.WriteLine();\n#endif\nb = -b; }", Lerp)]
    [InlineData("in Quaternion b", Dot + "if (d < 0) { d = -d; Console.WriteLine(); } float h = Acos(d);", "a * Sin((1 - t) * h) + b * Sin(t * h)")]
    public Task OffersNothingWhereTheCheckHasOtherWork(string parameters, string check, string sum) => Rule.VerifyNoFixAsync(
        $"{BlendCode.Usings} class C {{ Quaternion a, b; Quaternion F(float t, {parameters}) {{ {check} return [|{sum}|]; }} }}");

    [Fact]
    public async Task ASignThatIsLoggedStaysZero()
    {
        var (before, after) = await Rule.RunAroundFixAsync<(Quaternion Turn, int Sign)>(BlendCode.Method(
            Dot + "sign = Math.Sign(d); return [|a * (1 - t) + b * (t * Math.Sign(d))|];",
            "static int sign; static (Quaternion, int) Run() => (Blend(Quaternion.Identity, new(0, 0, 1, 0), 0.5f), sign);"));

        Assert.Equal((0, 0), (before.Sign, after.Sign));
        Assert.Equal(90, BlendCode.DegreesOf(after.Turn), 0.01);
    }

    // Halfway from 0° to 20° is 10°, and from 40° to 20° it is 30°. The 40° has the other sign, so one sign of b cannot serve both.
    [Theory]
    [InlineData("return [[|a * 0.5f + b * 0.5f|], [|c * 0.5f + b * 0.5f|]];")]
    [InlineData("var p = [|a * 0.5f + b * 0.5f|]; var q = [|c * 0.5f + b * 0.5f|]; return [p, q];")]
    public async Task AnEndOfTwoBlendsKeepsItsSign(string body)
    {
        var (_, after) = await Rule.RunAroundFixAsync<Quaternion[]>($$"""
            {{BlendCode.Usings}}
            class C
            {
                {{Turn}}
                static Quaternion[] Halves(Quaternion a, Quaternion b, Quaternion c) { {{body}} }
                static Quaternion[] Run() => Halves(Turn(0), Turn(20), -Turn(40));
            }
            """);
        Assert.Equal([10, 30], after.Select(turn => Math.Round(BlendCode.DegreesOf(turn), 2)));
    }

    [Fact]
    public Task OffersNothingWhereTwoBlendsShareACheck() => Rule.VerifyNoFixAsync(BlendCode.Usings + """
        class C
        {
            (Quaternion, Quaternion) Halves(Quaternion a, Quaternion b, Quaternion c)
            {
                if (b.W < 0) b = -b;
                return ([|a * 0.5f + b * 0.5f|], [|c * 0.5f + b * 0.5f|]);
            }
        }
        """);

    [Fact]
    public Task OffersNothingWhereALateCheckHasOtherWork() => Rule.VerifyNoFixAsync(BlendCode.Method(
        Dot + "if (Abs(d) > 0.99f) return [|a + (b - a) * t|]; if (d < 0) { b = -b; Console.WriteLine(); } return Quaternion.Slerp(a, b, t);"));

    [Fact]
    public Task KeepsTheCommentsOfACheckThatItRemoves() => Rule.VerifyFixAsync(
        """
        using System.Numerics;
        class C
        {
            Quaternion Mix(Quaternion a, Quaternion b, float t)
            {
                // Take the short way.
                if (b.W < 0)
                {
                    b = -b; // the same rotation
                }
                return [|a * (1 - t) + b * t|];
            }
        }
        """,
        """
        using System.Numerics;
        class C
        {
            Quaternion Mix(Quaternion a, Quaternion b, float t)
            {
                // Take the short way.
                // the same rotation
                b = Quaternion.Dot(a, b) < 0 ? -b : b;
                return a * (1 - t) + b * t;
            }
        }
        """);

    [Fact]
    public Task OffersNothingThatDoesNotCompile() => Rule.VerifyNoFixAsync(BlendCode.Usings
        + "class C { System.Linq.Expressions.Expression<Func<Quaternion, Quaternion, float, Quaternion>> F() => (a, b, t) => [|" + Lerp + "|]; }");
}
