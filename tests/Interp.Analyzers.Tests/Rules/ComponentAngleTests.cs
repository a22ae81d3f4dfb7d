namespace Interp.Analyzers.Tests.Rules;

public class ComponentAngleTests
{
    private static readonly RuleTester Rule = new("INTERP009");

    [Theory]
    [InlineData("Quaternion.Euler(0, [|q.y|] + 10, 0).eulerAngles.y", 60, 70)]
    [InlineData("Quaternion.Euler(new Vector3(0, [|q.y|], 0)).eulerAngles.y", 60, 60)]
    [InlineData("[|q.y|] > 45 ? 1 : 0", 60, 1)]
    [InlineData("[|q.y|] < -45 ? 1 : 0", -60, 1)]
    [InlineData("Mathf.Clamp([|q.y|], -90, 90)", -60, -60)]
    [InlineData("[|q.y|] >= 180 ? 1 : 0", 200, 1)]
    [InlineData("[|q.y|] is > 45 and < 90 ? 1 : 0", 60, 1)]
    [InlineData("[|q.y|] switch { < -45 => 1, _ => 0 }", -60, 1)]
    [InlineData("[|q.y|] < -limit ? 1 : 0", -60, 1)]
    public async Task TheFixReadsTheAngle(string use, float degrees, float expected)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float>(
            $"using UnityEngine; class C {{ static float limit = 45; static float F(Quaternion q) => {use}; static float Run() => F(Quaternion.Euler(0, {degrees}, 0)); }}");

        Assert.NotEqual(expected, before, 0.5);
        Assert.Equal(expected, after, 1e-3);
    }

    [Theory]
    [InlineData("transform.eulerAngles = new Vector3([|transform.rotation.x|], a, [|transform.rotation.z|]);")]
    [InlineData("float yaw = [|transform.rotation.y|]; transform.Rotate(Vector3.up, yaw);")]
    [InlineData("a = Mathf.Sin([|start.y|] * Mathf.Deg2Rad);")]
    [InlineData("a = Mathf.LerpAngle([|start.y|], a, start.w);")]
    [InlineData("if (transform.rotation.y > 0.7f) a = 0;")]
    [InlineData("if (start.w > 1.001f || start.x * 100 > 45) a = 0;")]
    [InlineData("start = Quaternion.AngleAxis(a, new Vector3(start.x, start.y, start.z));")]
    [InlineData("a = 2 * Mathf.Asin(Mathf.Clamp(start.y, -1, 1)) * Mathf.Rad2Deg;")]
    [InlineData("start.x += a; transform.rotation = Quaternion.Euler(start.x, start.y, 0);")]
    [InlineData("var angles = new Quaternion(a, 90, 0, 0); start = Quaternion.Euler(angles.x, angles.y, 0);")]
    [InlineData("if ([|transform.rotation.y|] == 180) a = 0;")]
    [InlineData("a = start.x * Mathf.Rad2Deg * 2f; a += Mathf.Rad2Deg * start.y * 2f / a;")]
    [InlineData("if (start.x < float.MaxValue && Mathf.Abs(start.y) < 1e6f && Mathf.Abs(start.w) > 2) a = 0;")]
    [InlineData("if ([|transform.rotation.y|] != 180) a = 0;")]
    [InlineData("if (start.y is > 0.5f or < -0.5f || start is { x: 0 }) a = 0;")]
    [InlineData("switch ([|start.y|]) { case > 90: a = 0; break; }")]
    [InlineData("var r = transform.rotation; [|r.y|] += 90; transform.rotation = r;")]
    [InlineData("var r = transform.rotation; r.y = [|r.y|] - 90; transform.rotation = r;")]
    [InlineData("var r = transform.rotation; r.w += 1; r.x += a; a = 4 - r.y; transform.rotation = r.normalized;")]
    public Task ReportsOnlyWhereAnAngleIsMeant(string body) =>
        Rule.VerifyAsync($"using UnityEngine; class C : MonoBehaviour {{ Quaternion start; void F(float a) {{ {body} }} }}");

    [Theory]
    [InlineData("using System.Numerics; class C { bool F(Quaternion a, Quaternion b) => (a + b).W > 1.5f || (a * 500f).X > 499; }")]
    [InlineData("using UnityEngine; class C { Quaternion tilt = new Quaternion(30, 45, 0, 0); Quaternion F() => Quaternion.Euler(tilt.x, tilt.y, 0); }")]
    public Task LeavesWhatIsNoRotationAlone(string code) => Rule.VerifyAsync(code);

    [Theory]
    [InlineData("public float limit = 45;", "[|q.y|]")]
    [InlineData("static readonly int limit = 45;", "[|q.y|]")]
    [InlineData("float limit { get; set; } = 45;", "[|q.y|]")]
    [InlineData("float limit => 45;", "[|q.y|]")]
    [InlineData("public float limit;", "q.y")]
    [InlineData("public float limit = 0.4f;", "q.y")]
    [InlineData("public float limit = 45; void Start() => limit = Mathf.Sin(limit * Mathf.Deg2Rad / 2);", "q.y")]
    public Task ReadsALimitFromItsDeclaration(string limit, string read) =>
        Rule.VerifyAsync($"using UnityEngine; class C {{ {limit} float F(Quaternion q) => Mathf.Clamp({read}, -limit, limit); }}");

    [Fact]
    public async Task TheRangeHoldsEveryLimit() => Assert.Contains(
        "y = q.eulerAngles.y;",
        (await Rule.FixAsync("using UnityEngine; class C { bool F(Quaternion q) { float y = [|q.y|]; return y > 90 && y < 270; } }")).After.Source);

    [Fact]
    public async Task KeepsGodotsRadiansForALimitOfPi() => Assert.Contains(
        "=> q.GetEuler().Y >", (await Rule.FixAsync("using Godot; class C { bool F(Quaternion q) => [|q.Y|] > Mathf.Pi; }")).After.Source);

    [Fact]
    public async Task ConvertsGodotsRadiansForALimitInDegrees() => Assert.Contains(
        "Mathf.RadToDeg(q.GetEuler().Y) > 45",
        (await Rule.FixAsync("using Godot; class C { bool F(Quaternion q) => [|q.Y|] > 45; }")).After.Source);

    [Theory]
    [InlineData("using System.Numerics; class C { Quaternion F(Quaternion q) => Quaternion.CreateFromYawPitchRoll([|q.Y|], 0, 0); }")]
    [InlineData("using UnityEngine; class C { bool F(Quaternion q) => [|q.w|] > 90; }")]
    [InlineData("using UnityEngine; class C { bool F(Quaternion q) => [|q.y|] > -200; }")]
    [InlineData("using UnityEngine; class C { Quaternion F(Quaternion q) => Quaternion.Euler(0, [|q.y|] * Mathf.Rad2Deg, 0); }")]
    [InlineData("using UnityEngine; class C : MonoBehaviour { void F() => transform.Rotate(Vector3.up, [|transform.rotation.y|]); }")]
    [InlineData("using UnityEngine; class C { Quaternion F(Quaternion q) { q.y = Mathf.Clamp([|q.y|], -45, 45); return q; } }")]
    [InlineData("using UnityEngine; class C { Quaternion F(Quaternion q) { q.y = [|q.y|] + 90; return q; } }")]
    [InlineData("using Godot; class C { float F(Quaternion q) => Mathf.DegToRad([|q.Y|]); }")]
    public Task OffersNothingWithoutAnEulerAngle(string code) => Rule.VerifyNoFixAsync(code);
}
