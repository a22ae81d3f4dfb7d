using System.CommandLine;
using System.Numerics;
using Samples;

namespace Animation;

internal sealed class AnimationCommand : SampleCommand
{
    private const int Steps = 8;

    private readonly Argument<string?> model = new("model") { Description = "A .glb or .gltf file.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> from = new("--from") { Description = "The clip to fade out. [default: the first]", HelpName = "clip" };
    private readonly Option<string> to = new("--to") { Description = "The clip to fade in. [default: the first other one]", HelpName = "clip" };

    public AnimationCommand()
        : base("Cross-fades between two clips of a model and draws the poses. Without a model, animates a built-in arm.")
    {
        Add(model);
        Add(from);
        Add(to);
    }

    protected override void Run(ParseResult arguments, TextWriter console, OutputFolder output)
    {
        Rig rig = arguments.GetValue(model) is { } path ? GltfRig.Load(path) : Arm.Create();
        if (rig.Clips.Length == 0 || !rig.Bones.Any())
        {
            throw new InvalidDataException("The model has no animated joints.");
        }

        Clip? Named(Option<string> option) => arguments.GetValue(option) is { } name ? rig.FindClip(name) : null;
        Clip first = Named(from) ?? rig.Clips[0];
        var fade = new CrossFade(rig, first, Named(to) ?? rig.Clips.FirstOrDefault(clip => clip != first, first));
        Frame[] frames = fade.Play(Steps);

        int tip = rig.Bones.Last().Child;
        console.WriteLine($"Clips: {string.Join(", ", rig.Clips.Select(clip => $"{clip.Name} ({clip.Duration:0.##} s)"))}");
        console.WriteLine($"Position of {rig.Joints[tip].Name} while {fade.From.Name} fades to {fade.To.Name}:");
        foreach (Frame frame in frames)
        {
            Vector3 position = frame.Blend[tip];
            console.WriteLine($"  {100 * frame.Progress,5:F1}%: {position.X:F4}, {position.Y:F4}, {position.Z:F4}");
        }

        output.Write("cross-fade.svg", StripFigure.Draw(fade, frames).ToSvg());
    }
}
