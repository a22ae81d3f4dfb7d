namespace Interp.Analyzers.Tests.Fixes;

/// <summary>A fix drops no result, state or user's method, and assumes no order of arguments.</summary>
public class KeptMeaningTests
{
    private const string Joint = """
        struct Quat
        {
            public float X, Y, Z, W;
            public int Bone;
            public static Quat Identity => new Quat { W = 1 };
            public static Quat Slerp(Quat a, Quat b, float t) => b;
        }

        """;

    private const string ComponentLerp = "X = a.X + (b.X - a.X) * t, Y = a.Y + (b.Y - a.Y) * t, Z = a.Z + (b.Z - a.Z) * t, W = a.W + (b.W - a.W) * t";

    [Fact]
    public async Task AClampThatTakesItsValueLastIsNotUsed()
    {
        var (_, after) = await new RuleTester("INTERP008").RunAroundFixAsync<float>(
            "class C { static float F(float a, float b) => OtherEngine.Mathf.Acos([|a / b|]); static float Run() => F(1, 2); }");
        Assert.Equal(Math.PI / 3, after, 1e-6);
    }

    [Theory]
    [InlineData("all[++i]")]
    [InlineData("all[i += 1]")]
    public Task ASampleThatAdvancesAnIndexIsNotRepeated(string sample) => new RuleTester("INTERP002").VerifyNoFixAsync($$"""
        using System.Numerics;

        class C
        {
            Quaternion Mean(Quaternion[] all)
            {
                Quaternion sum = default;
                for (int i = -1; i < all.Length - 1;) [|sum += {{sample}}|];
                return Quaternion.Normalize(sum);
            }
        }
        """);

    [Theory]
    [InlineData("Aim(++i, [|new Vec { X = i, Y = 2 }|]);")]
    [InlineData("Aim(await next, [|new Vec { X = i, Y = 2 }|]);")]
    public Task AnArgumentIsNotMovedAheadOfASideEffect(string call) => new RuleTester("INTERP003").VerifyNoFixAsync($$"""
        struct Vec
        {
            public float X, Y, Z;
            public void Normalize() { }
        }

        class C
        {
            int i;
            void Aim(int barrel, [Interp.Normalized] Vec direction) { }
            async System.Threading.Tasks.Task M(System.Threading.Tasks.Task<int> next) { {{call}} }
        }
        """);

    [Fact]
    public Task AZeroRotationWithASideEffectIsNotReplaced() => new RuleTester("INTERP003").VerifyNoFixAsync("""
        using System.Numerics;

        class C
        {
            int i;
            Quaternion M(Quaternion q) => Quaternion.Slerp([|++i > 0 ? default : new Quaternion()|], q, 0.5f);
        }
        """);

    [Theory]
    [InlineData("Quat.Slerp(ref [|q|], to, 0.5f);")]
    [InlineData("[|q|].Slerp(to, 0.5f);")]
    public Task AVariableThatTheSlerpWritesIsNotReplacedByACopy(string call) => new RuleTester("INTERP003").VerifyNoFixAsync($$"""
        struct Quat
        {
            public float X, Y, Z, W;
            public static Quat Normalize(Quat q) => q;
            public static void Slerp(ref Quat value, Quat to, float t) => value = to;
            public void Slerp(Quat to, float t) => this = to;
        }

        class C { Quat F(Quat to) { var q = new Quat { Y = 1, W = 1 }; {{call}} return q; } }
        """);

    [Fact]
    public Task TheIdentityDoesNotReplaceOtherState() => new RuleTester("INTERP003").VerifyNoFixAsync(
        Joint + "class C { Quat F(Quat a, Quat b) { b.X = b.Y = b.Z = b.W = 0; return Quat.Slerp(a, [|b|], 1); } }");

    [Fact]
    public Task TheIdentityReplacesADefaultWithOtherState() => new RuleTester("INTERP003").FixAsync(
        Joint + "class C { Quat F(Quat a) => Quat.Slerp(a, [|default|], 1); }");

    [Fact]
    public async Task AFlipDoesNotRebuildAQuaternionWithOtherState()
    {
        TestCode code = new(Joint + $"class C {{ Quat F(Quat a, Quat b, float t) => new Quat {{ {ComponentLerp}, Bone = b.Bone }}; }}");
        Assert.Contains(await code.AssertCompiles().AnalyzeAsync(), diagnostic => diagnostic.Id == "INTERP002");
        Assert.False(await Fixer.IsOfferedAsync(code, "INTERP002"));
    }

    [Fact]
    public async Task NormalisingKeepsOtherState()
    {
        TestCode code = new(Joint + $$"""
            class C
            {
                static Quat F(Quat a, Quat b, float t) => new Quat { Bone = b.Bone, {{ComponentLerp}} };
                static (float, int) Run() { Quat q = F(Quat.Identity, new Quat { Y = 1, Bone = 7 }, 0.5f); return (q.W, q.Bone); }
            }
            """);
        var (w, bone) = new TestCode(await Fixer.FixAllAsync(code, "INTERP005")).Run<(float, int)>();
        Assert.Equal(Math.Sqrt(0.5), w, 1e-6);
        Assert.Equal(7, bone);
    }

    [Fact]
    public async Task AUsersOwnLerpIsNotSwappedForTheGeneratedNlerp()
    {
        // The user's Lerp squares its weight: at t = 0.5 the direction is that of (3, 1).
        TestCode code = new("""
            [Interp.Interpolatable(Interp.InterpolationKind.Direction)]
            partial record struct Dir(float X, float Y)
            {
                public static Dir Lerp(Dir a, Dir b, double t) => Lerp(a, b, (float)(t * t));
            }

            class C
            {
                static Dir F(Dir a, Dir b, double t) => Dir.Lerp(a, b, t);
                static float Run() => F(new(1, 0), new(0, 1), 0.5f).Y;
            }
            """);
        Assert.Equal(1 / Math.Sqrt(10), new TestCode(await Fixer.FixAllAsync(code, "INTERP005")).Run<float>(), 1e-6);
    }
}
