namespace Interp.Analyzers.Tests.Rules;

public class StuckWeightTests
{
    private static readonly RuleTester Rule = new("INTERP010");

    // One step of four, and 75 s of 300, are both a quarter of the way from 0 to 8.
    [Theory]
    [InlineData("return float.Lerp(a, b, [|i / n|]);")]
    [InlineData("return float.Lerp(a, b, [|i / 4|]);")]
    [InlineData("return float.Lerp(a, b, [|1 / 4|]);")]
    [InlineData("return float.Lerp(a, b, (float)([|i / n|]));")]
    [InlineData("return float.Lerp(b, a, 1 - [|i / n|]);")]
    [InlineData("float t = [|i / n|]; return a + (b - a) * t;")]
    [InlineData("float t = [|i / n|]; return a * (1 - t) + b * t;")]
    [InlineData("return float.Lerp(a, b, Math.Clamp([|span.Seconds|] / 300f, 0, 1));")]
    [InlineData("return (float)double.Lerp(a, b, [|span.Milliseconds|] / 3e5);")]
    [InlineData("return float.Lerp(a, b, [|span.Seconds / 300|]);")]
    [InlineData("TimeSpan whole = span * 4; return Math.Min(99, float.Lerp(a, b, (float)[|span.Seconds|] / whole.Seconds));")]
    [InlineData("float share = i / n; return share + float.Lerp(a, b, [|i / n|]);")]
    [InlineData("var t = [|i / n|]; return float.Lerp(a, b, t);")]
    [InlineData("var t = [|i / n|]; return a * (1 - t) + b * t;")]
    [InlineData("return UnityEngine.Mathf.SmoothStep(a, b / 2, [|2 * i / n|]);")]
    [InlineData("return Microsoft.Xna.Framework.MathHelper.SmoothStep(a, b / 2, [|2 * i / n|]);")]
    public async Task TheFixLetsTheWeightMove(string body)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(Method(body));
        Assert.NotEqual(2, before, 1.0);
        Assert.Equal(2, after, 1e-5);
    }

    [Theory]
    [InlineData("return float.Lerp(a, b, (float)i / n);")]
    [InlineData("return float.Lerp(a, b, i / n / 10f);")]
    [InlineData("return float.Lerp(a, i / n, 0.5f);")]
    [InlineData("return float.Lerp(a, b, (float)span.TotalSeconds / 300);")]
    [InlineData("return float.Lerp(a, b, span.Seconds / 60f);")]
    [InlineData("return float.Lerp(a, b, (span.Seconds + span.Minutes * 60) / 300f);")]
    [InlineData("return float.Lerp(a, b, new Microsoft.Xna.Framework.GameTime().ElapsedGameTime.Milliseconds * 0.01f);")]
    [InlineData("return float.Lerp(a, b, 2) + UnityEngine.Mathf.LerpUnclamped(a, b, 2) + UnityEngine.Mathf.Lerp(a, b, 1);")]
    [InlineData("return float.Lerp(a, b, span.Minutes / 59f) + float.Lerp(a, b, span.Hours / 12f) + float.Lerp(a, b, span.Milliseconds * 0.005f);")]
    [InlineData("return a + (b - a) * (i / n);")]
    [InlineData("var row = i / n; return float.Lerp(a, b, row) + new[] { a, b }[row];")]
    [InlineData("int row = i / n; return float.Lerp(a, b, row);")]
    [InlineData("return Godot.Mathf.SmoothStep(a, b, i / n);")]
    public Task LeavesAWeightThatWorksAlone(string body) => Rule.VerifyAsync(Method(body));

    [Theory]
    [InlineData("float Health => hp / max;", "float.Lerp(0, 8, [|Health|])")]
    [InlineData("float Health { get { if (max == 0) return 0; return (float)(hp / max); } }", "float.Lerp(0, 4, [|Health|]) + float.Lerp(4, 0, 1 - [|Health|])")]
    [InlineData("float Health() => Math.Clamp((float)(hp / max), 0, 1);", "float.Lerp(0, 8, [|new C().Health()|])")]
    [InlineData("float Age => TimeSpan.FromSeconds(75).Seconds / 300f;", "float.Lerp(0, 8, [|Age|])")]
    public async Task TheFixMendsTheMemberThatGivesTheWeight(string member, string blend)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(
            $"using System; class C {{ int hp = 1, max = 4; {member} float Blend() => {blend}; static float Run() => new C().Blend(); }}");
        Assert.NotEqual(2, before, 1.0);
        Assert.Equal(2, after, 1e-5);
    }

    [Theory]
    [InlineData("float Health => (float)hp / max;")]
    [InlineData("int Health => hp / max;")]
    [InlineData("public virtual float Health => hp / max;")]
    public Task LeavesAMemberThatMayWorkAlone(string member) =>
        Rule.VerifyAsync($"class C {{ int hp, max; {member} float Blend() => float.Lerp(0, 8, Health); }}");

    [Fact]
    public Task AConstantThatIsClampedHasNoFix() => Rule.VerifyNoFixAsync(Method("return UnityEngine.Mathf.Lerp(a, b, [|5f|]);"));

    [Fact]
    public Task EachLerpIsReported() => Rule.VerifyAsync(Method("return float.Lerp(a, b, [|i / n|]) + float.Lerp(b, 1, [|i / n|]);"));

    private static string Method(string body) => $$"""
        using System;
        class C
        {
            static float Blend(float a, float b, int i, int n, TimeSpan span) { {{body}} }
            static float Run() => Blend(0, 8, 1, 4, TimeSpan.FromSeconds(75));
        }
        """;
}
