using System.Numerics;
using Interp.Analyzers.Tests.Rules;

namespace Interp.Analyzers.Tests.Fixes;

/// <summary>The small-angle branch reads the ends as they were given, and stands where the weights are.</summary>
public class SmallAngleFixTests
{
    private const string Angle = "float h = Acos(Math.Clamp(Quaternion.Dot(a, b), -1, 1)), s = Sin(h); ";

    private static readonly RuleTester Rule = new("INTERP004");

    [Theory]
    [InlineData("return System.Linq.Enumerable.First(System.Linq.Enumerable.Select([t], k => a * ([|Sin((1 - k) * h) / s|]) + b * (Sin(k * h) / s)));")]
    [InlineData("Func<float, Quaternion> at = k => (a * Sin((1 - k) * h) + b * Sin(k * h)) * ([|1 / s|]); return at(t);")]
    [InlineData("float Weight(float k) => [|Sin(k * h) / s|]; return a * Weight(1 - t) + b * Weight(t);")]
    [InlineData("var r = a * Sin((1 - t) * h); r += b * Sin(t * h); r *= [|1 / s|]; return r;")]
    [InlineData("a *= [|Sin((1 - t) * h) / s|]; GC.KeepAlive(a); b *= Sin(t * h) / s; return a + b;")]
    [InlineData("a = a * ([|Sin((1 - t) * h) / s|]); a += b * (Sin(t * h) / s); GC.KeepAlive(a); return a;")]
    public async Task MendsEqualInputsAndKeepsTheRest(string blend)
    {
        var (before, after) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(Angle + blend, 0));
        Assert.True(float.IsNaN(before.Length()));
        Assert.Equal(Quaternion.Identity, after);

        var (_, turned) = await Rule.RunAroundFixAsync<Quaternion>(BlendCode.Turning(Angle + blend, 80));
        Assert.Equal(20, BlendCode.DegreesOf(turned), 0.01);
    }

    [Theory]
    [InlineData("int call = ++calls;")]
    [InlineData("int call = calls += 1;")]
    public async Task TheBranchSkipsNoSideEffect(string counting)
    {
        var (before, after) = await Rule.RunAroundFixAsync<int>($$"""
            {{BlendCode.Usings}}
            class C
            {
                static int calls;
                static Quaternion F(Quaternion a, Quaternion b, float t) { {{Angle}}float u = [|Sin((1 - t) * h) / s|]; {{counting}} return a * u + b * (Sin(t * h) / s); }
                static int Run() { F(Quaternion.Identity, Quaternion.Identity, 0.5f); return calls; }
            }
            """);
        Assert.Equal((1, 1), (before, after));
    }

    [Theory]
    [InlineData("a *= Sin((1 - t) * h); b *= Sin(t * h); return [|(a + b) / s|];")]
    [InlineData("a = a * Sin((1 - t) * h); b = b * Sin(t * h); return [|(a + b) / s|];")]
    [InlineData("(a, b) = (a * Sin((1 - t) * h), b * Sin(t * h)); return [|(a + b) / s|];")]
    [InlineData("a *= Sin((1 - t) * h); b *= Sin(t * h); [|a /= s|]; b /= s; return a + b;")]
    [InlineData("a *= Sin((1 - t) * h); b *= Sin(t * h); [|a /= s|]; Console.WriteLine(a); b /= s; return a + b;")]
    [InlineData("float u = Sin((1 - t) * h); t = Sin(t * h); return [|(a * u + b * t) / s|];")]
    [InlineData("float k = t * h; t = [|Sin((1 - t) * h) / s|]; float v = Sin(k) / s; Console.WriteLine(v); return a * t + b * v;")]
    public Task OffersNothingOnceAnInputIsOverwritten(string blend) => Rule.VerifyNoFixAsync($$"""
        {{BlendCode.Usings}}
        class C { Vector3 F(Vector3 a, Vector3 b, float t) { {{Angle.Replace("Quaternion", "Vector3", StringComparison.Ordinal)}}{{blend}} } }
        """);
}
