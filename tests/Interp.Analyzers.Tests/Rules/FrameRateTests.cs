namespace Interp.Analyzers.Tests.Rules;

public class FrameRateTests
{
    private static readonly RuleTester Rule = new("INTERP006");

    // From 0 toward 1 at a rate of 5 per second, the exact value after half a second is 1 - e^-2.5.
    [Theory]
    [InlineData("x = [|float.Lerp(x, target, k * dt)|];")]
    [InlineData("x = [|Mathf.Lerp(x, target, Time.deltaTime * k)|];")]
    [InlineData("x = [|Mathf.Lerp(x, target, Mathf.Clamp01(k * Time.deltaTime))|];")]
    [InlineData("x = [|Mathf.Lerp(x, target, dt / 0.2f)|];")]
    [InlineData("float step = k * dt, next = [|Mathf.Lerp(x, target, step)|]; x = next;")]
    [InlineData("[|x += (target - x) * k * dt|];")]
    [InlineData("[|x -= k * (x - target) * dt|];")]
    [InlineData("float gap = target - x; [|x += (gap * k) * dt|];")]
    [InlineData("[|x += -k * (x - target) * dt|];")]
    [InlineData("[|x -= (target - x) * dt * -k|];")]
    [InlineData("float step = k * dt; x = [|Mathf.Lerp(x, Mathf.Max(target, step), step)|];")]
    [InlineData("x = [|Mathf.Lerp(t: k * dt, b: target, a: x)|];")]
    [InlineData("float step; x = [|Mathf.Lerp(x, target, step = k * dt)|];")]
    [InlineData("x = [|x + (target - x) / (1 / k) * dt|];")]
    [InlineData("float a = k * dt; x = [|x * (1 - a) + target * a|];")]
    public async Task GivesOnePathAtAnyRate(string update)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float[]>($$"""
            using UnityEngine;
            class C
            {
                float x, target = 1, k = 5;
                void Update(float dt) { {{update}} }
                static float[] Run() => [Simulate(5), Simulate(100)];
                static float Simulate(int frames) { var c = new C(); Time.deltaTime = 0.5f / frames; for (int i = 0; i < frames; i++) c.Update(Time.deltaTime); return c.x; }
            }
            """);
        Assert.NotEqual(before[0], before[1], 0.01);
        Assert.All(after, value => Assert.Equal(1 - Math.Exp(-2.5), value, 1e-5));
    }

    [Theory]
    [InlineData("UnityEngine", "Transform t; void Update(Vector3 to) => t.position = [|Vector3.Lerp(t.position, to, 5 * Time.deltaTime)|];", "1 - Mathf.Exp(-5 * Time.deltaTime)")]
    [InlineData("UnityEngine", "Transform t; void Update(Quaternion to) => t.rotation = [|Quaternion.Slerp(t.rotation, to, Time.deltaTime)|];", "1 - Mathf.Exp(-Time.deltaTime)")]
    [InlineData("UnityEngine", "float yaw; void Update(float to) => yaw = [|Mathf.LerpAngle(yaw, to, Time.deltaTime)|];", "1 - Mathf.Exp(-Time.deltaTime)")]
    [InlineData("Unity.Mathematics", "void Step(ref float3 p, float3 to, float deltaTime) => p = [|math.lerp(p, to, deltaTime)|];", "1 - math.exp(-deltaTime)")]
    [InlineData("Godot", "Vector3 p; void _Process(double delta) => p = [|p.Lerp(Vector3.One, (float)(delta * 4))|];", "(float)(1 - Mathf.Exp(-delta * 4))")]
    [InlineData("Microsoft.Xna.Framework", "Vector2 p, to; void Update(GameTime time) => [|Vector2.Lerp(ref p, ref to, (float)time.ElapsedGameTime.TotalSeconds, out p)|];", "MathF.Exp")]
    [InlineData("Stride.Core.Mathematics", "Vector3 p; void Update(float dt) { p.X = [|MathUtil.Lerp(p.X, 0, dt)|]; }", "MathF.Exp(-dt)")]
    public async Task UsesTheEnginesExp(string engine, string members, string expected) =>
        Assert.Contains(expected, (await Rule.FixAsync($"using {engine}; class C {{ {members} }}")).After.Source);

    [Fact]
    public Task KeepsCommentsOnAnOldFramework() => Rule.VerifyFixAsync(
        "using System; using System.Numerics; class C { Vector3 p; void F(Vector3 to, float dt) { p = [|Vector3.Lerp(p, to, /* rate */ 3 * dt /* end */)|]; } }",
        "using System; using System.Numerics; class C { Vector3 p; void F(Vector3 to, float dt) { p = Vector3.Lerp(p, to, /* rate */ 1 - (float)Math.Exp(-3 * dt) /* end */); } }",
        Platform.NetFramework);

    [Theory]
    [InlineData("void Update() => x = Mathf.Lerp(x, target, 1 - Mathf.Exp(-k * Time.deltaTime));")]
    [InlineData("void Update() => x = Mathf.Lerp(x, target, 1 - Mathf.Pow(k, Time.deltaTime));")]
    [InlineData("void Update() => x = Mathf.Lerp(k, target, Time.deltaTime);")]
    [InlineData("void Update() { k += Time.deltaTime; x = Mathf.Lerp(x, target, k); }")]
    [InlineData("void Update(float dt) => x = Mathf.Lerp(x, target, dt / (k + dt));")]
    [InlineData("void Update(float dt, float timeLeft) => x = Mathf.Lerp(x, target, dt / timeLeft);")]
    [InlineData("void Update(float dt) => x += (target - k) * dt;")]
    [InlineData("void Update(float delta) => x = Mathf.Lerp(x, target, k * Time.fixedDeltaTime);")]
    [InlineData("void Scroll(float delta) => x = Mathf.Lerp(x, target, k * delta);")]
    [InlineData("void FixedUpdate() => x = Mathf.Lerp(x, target, k * Time.deltaTime);")]
    public Task LeavesOtherLerpsAlone(string members) => Rule.VerifyAsync($"using UnityEngine; class C {{ float x, target, k; {members} }}");

    // A tenth of the gap in each of the 30 frames of half a second leaves 0.9^30.
    [Theory]
    [InlineData("void Update() => x = [|Mathf.Lerp(x, 1, 0.1f)|];")]
    [InlineData("void Update() => x = [|Mathf.Lerp(x, 1, share)|];")]
    [InlineData("void Update() => x = [|Mathf.Lerp(x, 1, 5 * Time.fixedDeltaTime)|];")]
    [InlineData("void Update() => [|x += (1 - x) * share|];")]
    [InlineData("void Update() => [|x += (1 - x) / 10|];")]
    [InlineData("void Update() { float to = Time.time + 1; x = [|x * 0.9f + to * 0.1f|]; }")]
    [InlineData("void Update() => Follow(); void Follow() => x = [|Mathf.Lerp(x, 1, 0.1f)|];")]
    [InlineData("void Update() => Follow(3 * Time.deltaTime); void Follow(float delta) => x = [|Mathf.Lerp(x, 1, 0.1f)|];")]
    public async Task KeepsAConstantWeightsFeelAtSixtyFrames(string members)
    {
        var (before, after) = await Rule.RunAroundFixAsync<float[]>($$"""
            using UnityEngine;
            class C : MonoBehaviour
            {
                float x, share = 0.1f;
                {{members}}
                static float[] Run() => [Simulate(30), Simulate(5), Simulate(100)];
                static float Simulate(int frames) { var c = new C(); Time.deltaTime = 0.5f / frames; for (int i = 0; i < frames; i++) c.Update(); return c.x; }
            }
            """);

        double expected = 1 - Math.Pow(0.9, 30);
        Assert.Equal(expected, before[0], 1e-5);
        Assert.NotEqual(expected, before[1], 0.1);
        Assert.All(after, value => Assert.Equal(expected, value, 1e-5));
    }

    [Theory]
    [InlineData("x = [|Mathf.Lerp(x, 1, share)|];")]
    [InlineData("x = [|Mathf.LerpUnclamped(x, 1, share)|];")]
    [InlineData("x = [|float.Lerp(x, 1, share)|];")]
    [InlineData("[|x += (1 - x) * share|];")]
    [InlineData("[|x += (1 - x) / (2 - share)|];")]
    [InlineData("float to = Time.time + 1; x = [|x * (1 - share) + to * share|];")]
    public async Task ASettingAboveOneReachesTheTarget(string update) => Assert.Equal(1, (await Rule.RunAroundFixAsync<float>($$"""
        using UnityEngine;
        class C : MonoBehaviour
        {
            float x, share = 1.5f;
            void Update() { {{update}} }
            static float Run() { var c = new C(); Time.deltaTime = 0.01f; c.Update(); return c.x; }
        }
        """)).After);

    [Theory]
    [InlineData("public override void _Process(double delta) => Position = [|Position.Lerp(Vector2.One, 0.25f)|];", "1 - Mathf.Pow(0.75f, 60 * (float)delta)")]
    [InlineData("public override void _Process(double delta) => Go(); void Go() => Position = [|GlobalPosition.Lerp(Vector2.One, 0.25f)|];", "GetProcessDeltaTime()")]
    [InlineData("public override void _Process(double delta) => Go((float)delta); void Go(float delta) => Position = [|Position.Lerp(Vector2.One, delta)|];", "Exp(-delta)")]
    public async Task KnowsGodotsFrames(string members, string expected) =>
        Assert.Contains(expected, (await Rule.FixAsync($"using Godot; partial class C : Node2D {{ {members} }}")).After.Source);

    [Theory]
    [InlineData("void Update() => transform.rotation = Quaternion.Euler(0, [|Mathf.LerpAngle(transform.eulerAngles.y, x, Time.deltaTime)|], 0);")]
    [InlineData("void Update() => body.MoveRotation([|Quaternion.Slerp(transform.rotation, goal, Time.deltaTime)|]);")]
    [InlineData("void Update() { var p = transform.position; p.x = [|Mathf.Lerp(p.x, x, Time.deltaTime)|]; transform.position = p; }")]
    [InlineData("IEnumerator Fade() { while (x > 0.1f) { x = [|Mathf.Lerp(x, 0, 0.1f)|]; yield return null; } }")]
    [InlineData("void FixedUpdate() => Go(); void Update() => Go(); void Go() => x = [|Mathf.Lerp(x, 0, Time.deltaTime)|];")]
    [InlineData("void FixedUpdate() => x = Mathf.Lerp(x, 0, 0.1f);")]
    [InlineData("float weight; void LateUpdate() => other.rotation = Quaternion.Slerp(other.rotation, goal, weight);")]
    [InlineData("CharacterController c; void Update() => c.Move(Vector3.up * [|Mathf.Lerp(c.velocity.magnitude, x, Time.deltaTime)|]);")]
    [InlineData("Vector3[] p; void Update() { for (int i = 0; i < 3; i++) p[i + 1] = Vector3.Lerp(p[i + 1], p[i] + Vector3.up, 0.5f); }")]
    [InlineData("void Update() => x = Relax(3); float Relax(float angle) { angle = Mathf.Lerp(angle, 0, 0.5f); return angle; }")]
    [InlineData("void Update() => x += progress / 1024 / 1024;")]
    [InlineData("void Hit() => x = Mathf.Lerp(x, 0, 0.1f);")]
    [InlineData("void Update() => x = Mathf.Lerp(x, 0, 1);")]
    [InlineData("void Update() { if (Input.GetKeyDown(\"e\")) x = Mathf.Lerp(x, 0, 0.5f); }")]
    [InlineData("void Update() { if (Input.GetKeyDown(\"e\")) Halve(); } void Halve() => x = Mathf.Lerp(x, 0, 0.5f);")]
    [InlineData("void Update() => x = Mathf.Lerp(x, 0, progress); void LateUpdate() => progress += Time.deltaTime;")]
    [InlineData("void Update() { var p = transform.position; p.x = Mathf.Lerp(p.x, x, 0.5f); }")]
    [InlineData("void Update() => other.position = Vector3.Lerp(transform.position, Vector3.up, 0.5f);")]
    [InlineData("void Update() => rig.SetFloat(\"a\", Mathf.Lerp(rig.GetFloat(\"b\"), 1, 0.5f));")]
    [InlineData("IEnumerator Fade() { while (x > 0.1f) { x = Mathf.Lerp(x, 0, Time.deltaTime); yield return new WaitForFixedUpdate(); } }")]
    public Task TellsSmoothingByFeedbackAndCadence(string members) => VerifyScriptAsync(members);

    [Theory]
    [InlineData("void Update() { x = 0; x = Mathf.Lerp(x, 1, 0.5f); }")]
    [InlineData("void Update() { x = progress; x = Mathf.Lerp(x, 1, Time.deltaTime); }")]
    [InlineData("void Update() { transform.position = other.position; transform.position = Vector3.Lerp(transform.position, Vector3.up, 0.5f); }")]
    [InlineData("Vector3 p; void Update() { p = other.position; p.x = Mathf.Lerp(p.x, 1, 0.5f); }")]
    [InlineData("void Update() { if (progress > 1) x = 0; else x = progress; x = Mathf.Lerp(x, 1, 0.5f); }")]
    [InlineData("void Update() { x = 0; for (int i = 0; i < 3; i++) x = Mathf.Lerp(x, i, 0.5f); }")]
    [InlineData("void Update() { x = 0; Mix(); } void Mix() => x = Mathf.Lerp(x, 1, 0.5f);")]
    [InlineData("void Update() { Clear(); x = Mathf.Lerp(x, 1, 0.5f); } void Clear() => x = 0;")]
    [InlineData("void Update() => x = progress; void LateUpdate() => x = Mathf.Lerp(x, 1, 0.5f);")]
    [InlineData("void Start() => x = 0; void Update() => x = [|Mathf.Lerp(x, 1, 0.5f)|];")]
    [InlineData("void Update() { if (progress > 1) x = 0; x = [|Mathf.Lerp(x, 1, 0.5f)|]; }")]
    [InlineData("void Update() { if (progress > 1) Clear(); x = [|Mathf.Lerp(x, 1, 0.5f)|]; } void Clear() => x = 0;")]
    [InlineData("void Update() { x = Mathf.Min(x, 2); x = [|Mathf.Lerp(x, 1, 0.5f)|]; }")]
    [InlineData("void Update() { float old = x; x = old + progress; x = [|Mathf.Lerp(x, 1, 0.5f)|]; }")]
    [InlineData("void Update() { transform.rotation = Quaternion.Euler(0, transform.eulerAngles.y, 0); transform.rotation = [|Quaternion.Slerp(transform.rotation, goal, 0.5f)|]; }")]
    [InlineData("Vector3 p; void Update() { p.y = 0; p = [|Vector3.Lerp(p, other.position, 0.5f)|]; }")]
    [InlineData("IEnumerator Fade() { x = 1; while (x > 0.1f) { x = [|Mathf.Lerp(x, 0, 0.1f)|]; yield return null; } }")]
    public Task AStartThatIsResetInEachFrameIsNoFeedback(string members) => VerifyScriptAsync(members);

    [Theory]
    [InlineData("bool hit; void Update() { if (hit) { x = Mathf.Lerp(x, 0, 0.5f); hit = false; } }")]
    [InlineData("bool done; void Update() { if (done) return; done = true; x = Mathf.Lerp(x, 0, 0.5f); }")]
    [InlineData("bool hit; void Update() { if (hit) { Halve(); hit = false; } } void Halve() => x = Mathf.Lerp(x, 0, 0.5f);")]
    [InlineData("int state, last; void Update() { if (state != last) { last = state; x = Mathf.Lerp(x, 0, 0.5f); } }")]
    [InlineData("void Update() { progress += Time.deltaTime; if (progress > 1) { progress = 0; x = Mathf.Lerp(x, 0, 0.5f); } }")]
    [InlineData("void Update() { if (Time.time > progress) { progress = Time.time + 1; x = Mathf.Lerp(x, 0, 0.5f); } }")]
    [InlineData("void Update() { progress += Time.deltaTime; while (progress >= 0.02f) { x = Mathf.Lerp(x, 0, 0.5f); progress -= 0.02f; } }")]
    [InlineData("void Update() { for (progress += Time.deltaTime; progress > 0; progress -= 0.02f) Step(0.02f); } void Step(float dt) => x = Mathf.Lerp(x, 0, dt);")]
    [InlineData("void Update() { int steps = (int)(Time.deltaTime / 0.001f); for (int i = 0; i < steps; i++) x = Mathf.Lerp(x, 0, 0.5f); }")]
    [InlineData("bool held; void Update() { if (held) x = [|Mathf.Lerp(x, 0, 0.5f)|]; }")]
    [InlineData("bool moving; void Update() { if (moving) { x = [|Mathf.Lerp(x, 0, 0.5f)|]; if (x < 0.1f) moving = false; } }")]
    [InlineData("bool moving; void Update() { if (moving) { x = [|Mathf.Lerp(x, 0, 0.5f)|]; moving = x > 0.1f; } }")]
    [InlineData("void Update() { if (progress > 0) { progress -= Time.deltaTime; x = [|Mathf.Lerp(x, 0, 0.5f)|]; } }")]
    [InlineData("float[] all; void Update() { progress += Time.deltaTime; for (int i = 0; i < all.Length; i++) all[i] = [|Mathf.Lerp(all[i], 0, 0.5f)|]; }")]
    public Task CodeBehindAOneShotFlagOrATimerDoesNotRunInEachFrame(string members) => VerifyScriptAsync(members);

    [Theory]
    [InlineData("void Update() => Zoom(progress - 1); void Zoom(float delta) => x = Mathf.Lerp(x, 0, 2 * delta);")]
    [InlineData("public void UpdateZoom(float delta) => x = Mathf.Lerp(x, 0, 2 * delta);")]
    [InlineData("void Drag() => Process(progress); void Process(float delta) => x = Mathf.Lerp(x, 0, 2 * delta);")]
    [InlineData("void Update() { void Zoom(float delta) => x = Mathf.Lerp(x, 0, 2 * delta); Zoom(progress); }")]
    [InlineData("void Update() => Zoom(Time.deltaTime); void Zoom(float delta) => x = [|Mathf.Lerp(x, 0, 2 * delta)|];")]
    [InlineData("void Update() => Go(2 * Time.deltaTime); void Go(float delta) => Zoom(delta); void Zoom(float delta) => x = [|Mathf.Lerp(x, 0, delta)|];")]
    [InlineData("public void OnUpdate(float delta) => x = [|Mathf.Lerp(x, 0, 2 * delta)|];")]
    public Task ADeltaIsAFrameTimeOnlyIfOneIsPassed(string members) => VerifyScriptAsync(members);

    private static async Task VerifyScriptAsync(string members) => await Rule.VerifyAsync($$"""
        using System.Collections;
        using UnityEngine;
        class C : MonoBehaviour { float x, progress; Quaternion goal; Rigidbody body; Transform other; Animator rig; {{members}} }
        """);
}
