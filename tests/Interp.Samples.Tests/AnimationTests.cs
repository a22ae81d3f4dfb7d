using System.Numerics;
using Animation;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;

namespace Interp.Samples.Tests;

public sealed class AnimationTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void WithNoArgumentsTheArmFollowsPlaneTrigonometry()
    {
        Outcome outcome = sandbox.Start("Animation").Succeeded();

        // Turns about one axis blend as their angles do. Each row has the bends of Reach and of Wave at that moment.
        (string Label, double Weight, double[] Reach, double[] Wave)[] frames =
        [
            (" 0.0%:", 0, [-90, 10, 0], [20, 30, -20]),
            ("25.0%:", 0.25, [-75, 45, -10], [30, 90, 30]),
            ("50.0%:", 0.5, [-60, 80, -20], [20, 30, -20]),
            ("75.0%:", 0.75, [-30, 40, -10], [30, 90, 30]),
            ("100.0%:", 1, [0, 0, 0], [20, 30, -20]),
        ];
        foreach ((string label, double weight, double[] reach, double[] wave) in frames)
        {
            double[] bends = [.. reach.Zip(wave, (from, to) => double.DegreesToRadians(double.Lerp(from, to, weight)))];
            Complex tip = Complex.FromPolarCoordinates(0.3, bends[0])
                + Complex.FromPolarCoordinates(0.25, bends[0] + bends[1])
                + Complex.FromPolarCoordinates(0.1, bends.Sum());
            Textbook.AssertClose([tip.Real, tip.Imaginary, 0], outcome.NumbersAfter(label), 1e-4);
        }

        sandbox.AssertPicture(outcome, "cross-fade.svg", "from: Reach", "cross-fade", "to: Wave", "progress (%)", "height (model units)");
    }

    [SkippableFact]
    public void TheFoxAgreesWithSharpGltf() => AssertAgreesWithSharpGltf(Repository.ReferenceData("animation/Fox.glb"), 1e-5);

    [SkippableFact]
    public void TheFoxFadesFromOneClipToTheOther()
    {
        string path = Repository.ReferenceData("animation/Fox.glb");
        ModelRoot model = ModelRoot.Load(path);
        var (walk, run) = (model.LogicalAnimations[1], model.LogicalAnimations[2]);
        Matrix4x4 World(Node node) => node is null ? Matrix4x4.Identity : AffineTransform.Blend(
            [node.GetLocalTransform(walk, walk.Duration / 2), node.GetLocalTransform(run, run.Duration / 2)], [0.5f, 0.5f]).Matrix * World(node.VisualParent);

        Outcome outcome = sandbox.Run(new AnimationCommand(), path, "--from", "walk", "--to", "Run").Succeeded();

        Vector3 foot = World(model.LogicalNodes.Single(node => node.Name == "b_RightFoot02_022")).Translation;
        Textbook.AssertClose([foot.X, foot.Y, foot.Z], outcome.NumbersAfter("50.0%:"), 1e-3);
        sandbox.AssertPicture(outcome, "cross-fade.svg", "from: Walk", "to: Run");
    }

    [Fact]
    public void ChannelsKeepTheirOwnTimesAndModes() => AssertAgreesWithSharpGltf(
        SaveModel((node, clip) =>
        {
            clip.CreateTranslationChannel(node, new Dictionary<float, Vector3> { [0.2f] = Vector3.UnitX, [0.7f] = Vector3.UnitY }, linear: false);
            clip.CreateRotationChannel(node, new Dictionary<float, Quaternion> { [0] = Quaternion.Identity, [1] = new(0, 0.6f, 0, -0.8f) });
            clip.CreateScaleChannel(node, new Dictionary<float, Vector3> { [0.1f] = Vector3.One, [0.4f] = new(1, 2, 3) });
        }),
        1e-5);

    /// <summary>SharpGLTF's own sampler leaves out the time between the keys, so the oracle is the formula in the specification's appendix C.</summary>
    [Fact]
    public void SplinesFollowTheSpecification()
    {
        const float Start = 0.5f, Duration = 2.5f;
        Vector4 from = new(0, 0.6f, 0, 0.8f), leaving = new(0.5f, 0, -0.25f, 0.1f), arriving = new(0, 2, 0, -1), to = new(0.8f, 0, 0, -0.6f);
        Dictionary<float, (T, T, T)> Keys<T>(Func<Vector4, T> convert) =>
            new() { [Start] = (default, convert(from), convert(leaving)), [Start + Duration] = (convert(arriving), convert(to), default) };
        Rig rig = GltfRig.Load(SaveModel((node, clip) =>
        {
            clip.CreateTranslationChannel(node, Keys(Vector.AsVector3));
            clip.CreateRotationChannel(node, Keys(Vector.AsQuaternion));
        }));

        foreach (float t in (float[])[0, 0.1f, 0.5f, 0.8f, 1])
        {
            (float t2, float t3) = (t * t, t * t * t);
            Vector4 expected = (((2 * t3) - (3 * t2) + 1) * from) + (Duration * (t3 - (2 * t2) + t) * leaving) + (((-2 * t3) + (3 * t2)) * to) + (Duration * (t3 - t2) * arriving);
            JointPose actual = rig.Clips[0].Joints[1](Start + (t * Duration));
            Assert.InRange(Vector3.Distance(expected.AsVector3(), actual.Translation), 0, 1e-6);
            Assert.InRange(Vector4.Distance(Vector4.Normalize(expected), actual.Rotation.AsVector4()), 0, 1e-6);
        }
    }

    /// <summary>Both go from 0 to 4 in 4 s, with tangents of 1 a second, so x is the time. The second names an image that is not there.</summary>
    [Theory]
    [InlineData("cubic-tangents.gltf")]
    [InlineData("missing-texture.gltf")]
    public void ASplineWithSteadyTangentsIsAStraightLine(string name)
    {
        Outcome outcome = sandbox.Run(new AnimationCommand(), Path.Combine(Repository.Root, "tests", "Interp.Samples.Tests", "Models", name)).Succeeded();

        Assert.Equal([0.5, 0, 0], outcome.NumbersAfter("12.5%:"));
        Assert.Equal([3, 0, 0], outcome.NumbersAfter("75.0%:"));
    }

    [Fact]
    public void ExplainsAnUnknownClip() => sandbox.Run(new AnimationCommand(), "--to", "Jump").FailedWith("no clip 'Jump'. The clips are: Reach, Wave");

    [Fact]
    public void ExplainsAMissingModel() => sandbox.Run(new AnimationCommand(), "").FailedWith("'' is not a file");

    [Theory]
    [InlineData("""{"asset":{"version":"2.0"}}""", "no animated joints")]
    [InlineData("""{"asset":""", "cannot be read as glTF")]
    [InlineData("glTF, but not really", "cannot be read as glTF")]
    [InlineData("", "cannot be read as glTF")]
    public void ExplainsABadModel(string content, string message)
    {
        File.WriteAllText(sandbox.PathOf("bad.gltf"), content);

        sandbox.Run(new AnimationCommand(), sandbox.PathOf("bad.gltf")).FailedWith(message);
    }

    private static void AssertAgreesWithSharpGltf(string path, double tolerance)
    {
        const int Steps = 97;
        ModelRoot model = ModelRoot.Load(path);
        Rig rig = GltfRig.Load(path);
        var pose = new JointPose[model.LogicalNodes.Count];
        Assert.NotEmpty(model.LogicalAnimations);
        foreach (var (animation, step) in model.LogicalAnimations.SelectMany(animation => Enumerable.Range(0, Steps + 1).Select(step => (animation, step))))
        {
            float time = animation.Duration * step / Steps;
            rig.FindClip(animation.Name).Sample(time, pose);
            foreach (Node node in model.LogicalNodes)
            {
                AffineTransform expected = node.GetLocalTransform(animation, time).GetDecomposed();
                JointPose actual = pose[Array.FindIndex(rig.Joints, joint => joint.Name == node.Name)];
                Quaternion rotation = Quaternion.Dot(expected.Rotation, actual.Rotation) < 0 ? -actual.Rotation : actual.Rotation;
                Assert.InRange(Vector3.Distance(expected.Translation, actual.Translation), 0, tolerance);
                Assert.InRange((expected.Rotation - rotation).Length(), 0, tolerance);
                Assert.InRange(Vector3.Distance(expected.Scale, actual.Scale), 0, tolerance);
            }
        }
    }

    private string SaveModel(Action<Node, SharpGLTF.Schema2.Animation> animate)
    {
        ModelRoot model = ModelRoot.CreateModel();
        Node root = model.UseScene(0).CreateNode("root");
        root.LocalMatrix = Matrix4x4.CreateRotationX(1) * Matrix4x4.CreateTranslation(1, 2, 3);
        animate(root.CreateNode("child"), model.CreateAnimation("clip"));
        model.SaveGLB(sandbox.PathOf("model.glb"));
        return sandbox.PathOf("model.glb");
    }
}
