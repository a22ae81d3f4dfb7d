using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Generators.Tests;

/// <summary>Compiles and runs the recipes as they stand in the guide.</summary>
public class GuideRecipeTests
{
    /// <summary>Uses each recipe once, and returns an x from each.</summary>
    private const string Driver = """
        public static class Driver
        {
            public static double[] Run()
            {
                var camera = new FollowCamera(At(9));
                camera.Cut(At(1));

                var tracker = new Tracker();
                tracker.OnSample(At(0), 0);

                var clock = new PlaybackClock();
                var player = new RemotePlayer(clock);
                Pose seen = default(Pose);
                for (int tick = 0; tick <= 60; tick++)
                {
                    player.OnPacket(tick / 30.0, At(tick / 30f), false, 500 + tick / 30.0);
                    seen = player.OnFrame(500 + tick / 30.0);
                }

                return new double[]
                {
                    camera.Update(At(0), 0.15).Position.X,
                    tracker.OnSample(At(1), 0.5 / Math.PI).Position.X,
                    seen.Position.X,
                    new Patrol(At(0), At(7), At(3)).At(12).Position.X,
                };
            }

            private static Pose At(float x) => new Pose { Position = new Vector3(x, 0, 0), Rotation = Quaternion.Identity };
        }
        """;

    [Fact]
    public void TheyDoWhatTheGuideSays()
    {
        double[] results = EntryPoint.Load<Func<double[]>>("Driver", [new UserProject(Recipes() + Driver).Generate().Emit()])();

        // After 1/ω a critically damped spring has 2/e left. The tracker's smoothed speed is π, so its cutoff is 3 + 5π hertz.
        double cutoff = 3 + (5 * Math.PI);
        Assert.Equal(2 / Math.E, results[0], 1e-6);
        Assert.Equal(cutoff / (1 + cutoff), results[1], 1e-6);
        Assert.InRange(results[2], 2 - (1 / 30.0), 2);
        Assert.Equal(7, results[3]);
    }

    [Fact]
    public void TheyCompileForOlderProjects() =>
        Assert.NotEmpty(new UserProject(Recipes() + Driver) { References = Frameworks.Older("netstandard2.0"), Language = LanguageVersion.CSharp7_3 }.Generate().Emit());

    /// <summary>The blocks that declare a pose and the classes that the driver uses.</summary>
    private static string Recipes()
    {
        string[] declarations = ["struct Pose", "class FollowCamera", "class Tracker", "class RemotePlayer", "class Patrol"];
        List<string> blocks = Manual.CSharpBlocks("docs/guide.md");
        return string.Concat(declarations.Select(declaration => blocks.Single(block => block.Contains(declaration, StringComparison.Ordinal))));
    }
}
