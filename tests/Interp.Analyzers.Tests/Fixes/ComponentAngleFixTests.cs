namespace Interp.Analyzers.Tests.Fixes;

/// <summary>The Euler angle has one range for all the limits of a component, and goes only where an angle is meant.</summary>
public class ComponentAngleFixTests
{
    private static readonly RuleTester Rule = new("INTERP009");

    // The results are for turns by 5°, 60°, 200° and 355°.
    [Theory]
    [InlineData("return [|q.y|] > 30 && [|q.y|] < 330;", false, true, true, false)]
    [InlineData("return [|q.y|] < 10 || [|q.y|] > 350;", true, false, false, true)]
    [InlineData("if ([|q.y|] < 90) return false; return [|q.y|] < 270;", false, false, true, false)]
    [InlineData("float y = [|q.y|]; return y > 30 && [|q.y|] < 330;", false, true, true, false)]
    [InlineData("return [|q.y|] > -30 && [|q.y|] < 30;", true, false, false, true)]
    [InlineData("float y = [|q.y|]; var angles = new Vector3(0, y + 10, 0); return Quaternion.Euler(angles).eulerAngles.y > 45;", false, true, true, false)]
    public async Task AllReadsGetOneRange(string body, params bool[] expected)
    {
        var (before, after) = await Rule.RunAroundFixAsync<bool[]>($$"""
            using UnityEngine;
            class C
            {
                static bool F(Quaternion q) { {{body}} }
                static bool[] Run() => System.Array.ConvertAll([5f, 60f, 200f, 355f], degrees => F(Quaternion.Euler(0, degrees, 0)));
            }
            """);
        Assert.NotEqual(expected, before);
        Assert.Equal(expected, after);
    }

    [Fact]
    public Task OneFixChangesBothReadsOfARange() => Rule.VerifyFixAsync(
        "using UnityEngine; class C { bool F(Quaternion q) => [|q.z|] < 330 && [|q.z|] > 30; }",
        "using UnityEngine; class C { bool F(Quaternion q) => q.eulerAngles.z < 330 && q.eulerAngles.z > 30; }");

    [Theory]
    [InlineData("float y = [|q.y|]; if (y > 0.7f) a = 0; if (y > 45) a = 1;")]
    [InlineData("float y = [|q.y|]; transform.eulerAngles = new Vector3(0, y, 0); q = new Quaternion(0, y, 0, q.w);")]
    [InlineData("float y = [|q.y|]; if (y > 0 && y < 180) a = 0; else if (y < 0) a = 1;")]
    [InlineData("float y = [|q.y|]; float copy = y; if (y > 45) a = Mathf.Asin(copy);")]
    [InlineData("kept = q.y; if ([|kept|] > 45) a = 0;")]
    [InlineData("if ([|q.y|] < -45 || [|q.y|] > 270) a = 0;")]
    [InlineData("a = Mathf.Clamp([|q.y|], -10, 270);")]
    [InlineData("a = [|q.y|] switch { > 180 => 1, < 0 => 2, _ => 0 };")]
    [InlineData("if ([|q.y|] is > 45 or < -0.5f) a = 0;")]
    public Task OffersNothingWhereAUseWantsSomethingElse(string body) =>
        Rule.VerifyNoFixAsync($"using UnityEngine; class C : MonoBehaviour {{ float kept; void F(Quaternion q, float a) {{ {body} }} }}");
}
