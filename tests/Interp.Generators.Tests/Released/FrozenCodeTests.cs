using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Generators.Tests;

/// <summary>Code as 0.1.0 generated it runs on today's runtime: alone, held by today's code, and holding today's code.</summary>
public class FrozenCodeTests
{
    private static readonly ConcurrentDictionary<(WrittenBy Parts, WrittenBy Holders), byte[][]> Images = new();
    private static readonly Lazy<dynamic[]> Released = new(() => Specimen.Load(FrozenSpecimens.All, Build(WrittenBy.Released, WrittenBy.Released)));

    public static TheoryData<string> Types => [.. FrozenSpecimens.All.Select(specimen => specimen.Type)];

    [Theory]
    [MemberData(nameof(Types))]
    public void AReleasedTypeGivesTheOraclesValues(string type)
    {
        object subject = Released.Value[Array.FindIndex(FrozenSpecimens.All, specimen => specimen.Type == type)];

        // The algorithms of 0.1.0 lost a rotation's stepped member, so it promised nothing about one.
        Check(subject, includeStepped: type != "Joint");
    }

    [Fact]
    public void TodaysCompositeHoldsReleasedTypes() => CheckBody(parts: WrittenBy.Released, holders: WrittenBy.Today);

    [Fact]
    public void AReleasedCompositeHoldsTodaysTypes() => CheckBody(parts: WrittenBy.Today, holders: WrittenBy.Released);

    [Fact]
    public void TodaysCompositeOfNothingButFloatsHoldsReleasedTypes()
    {
        byte[] parts = FrozenLibrary.Parts(WrittenBy.Released).Emit();
        UserProject user = new("[Interpolatable] public partial record struct Rig(Pose Pose, Quat Turn);")
        {
            References = [.. Frameworks.Current, MetadataReference.CreateFromImage(parts)],
        };

        Check(Specimen.Load([FrozenSpecimens.Rig], [parts, user.Generate().Emit()])[0], includeStepped: false);
    }

    [Theory]
    [InlineData(WrittenBy.Released, WrittenBy.Released)]
    [InlineData(WrittenBy.Released, WrittenBy.Today)]
    [InlineData(WrittenBy.Today, WrittenBy.Released)]
    public void AHandWrittenLerpStillRuns(WrittenBy parts, WrittenBy holders)
    {
        byte[][] images = Build(parts, holders);
        UserProject program = new("""
            public static class Program
            {
                public static float[] Run()
                {
                    Zoom near = new(1, 0), far = new(100, 0);
                    Body start = new() { Zoom = near }, end = new() { Zoom = far };
                    var zooms = new Zoom[1];
                    Zoom.Lerp(near, far, [0.5f], zooms);
                    return
                    [
                        zooms[0].Scale,
                        Zoom.Interpolator.Interpolate(near, far, 0.5, InterpolationMethod.Lerp).Scale,
                        Zoom.Interpolator.Track([0, 2], [near, far], TrackMode.Linear, InterpolationMethod.Lerp).Sample(1).Scale,
                        Body.Lerp(start, end, 0.5).Zoom.Scale,
                        Body.Interpolator.Interpolate(start, end, 0.5, InterpolationMethod.Lerp).Zoom.Scale,
                    ];
                }
            }
            """)
        { References = [.. Frameworks.Current, .. images.Select(image => MetadataReference.CreateFromImage(image))] };

        float[] halfways = EntryPoint.Load<Func<float[]>>("Program", [.. images, program.Generate().Emit()])();

        Assert.All(halfways, scale => Assert.Equal(10, scale, 1e-5));
    }

    [Fact]
    public void AZeroRotationOfUnknownOrderIsNotTakenForAHalfTurn()
    {
        byte[][] images = Build(WrittenBy.Released, WrittenBy.Released);
        UserProject program = new("""
            public static class Program
            {
                public static float[] Run()
                {
                    Quat identity = new(1, 0, 0, 0);
                    var turns = new Quat[1];
                    Pose[] poses = new Pose[64], ends = new Pose[64];
                    Array.Fill(ends, new() { Turn = identity });
                    Quat.Slerp(default(Quat), identity, [0.5f], turns);
                    Pose.Slerp(poses, ends, 0.5f, poses);
                    return [Quat.Slerp(default(Quat), identity, 0.5f).Z, Quat.Nlerp(default(Quat), identity, 0.5f).Z, turns[0].Z, poses[0].Turn.Z];
                }
            }
            """)
        { References = [.. Frameworks.Current, .. images.Select(image => MetadataReference.CreateFromImage(image))] };

        Assert.Equal([0, 0, 0, 0], EntryPoint.Load<Func<float[]>>("Program", [.. images, program.Generate().Emit()])());
    }

    [Fact]
    public void ABlenderWithoutSpanFormsSamplesATrackPairByPair()
    {
        UserProject program = new("""
            public sealed class Phases() : Interp.CompilerServices.Blender<double, double>(new[] { new Interp.CompilerServices.Channel(Radians, 1) })
            {
                public override void Flatten(in double value, Span<double> components) => components[0] = value;
                public override double Assemble(ReadOnlySpan<double> components, in double a, in double b, double t) => components[0];
                protected override double Lerp(in double a, in double b, double t) => a + ((b - a) * t);
                protected override double Nlerp(in double a, in double b, double t) => 10 + Lerp(a, b, t);
                protected override double Slerp(in double a, in double b, double t) => 20 + Lerp(a, b, t);

                public static double[] Run(InterpolationMethod method)
                {
                    var samples = new double[2];
                    Interp.CompilerServices.Interpolators.Tuple(new Phases()).Track([0, 1], [0, 2], TrackMode.Linear, method).Sample([0.25, 0.5], samples);
                    return samples;
                }
            }
            """);
        var sample = EntryPoint.Load<Func<InterpolationMethod, double[]>>("Phases", [program.Generate().Emit()]);

        Assert.Equal([0.5, 1], sample(InterpolationMethod.Lerp));
        Assert.Equal([10.5, 11], sample(InterpolationMethod.Nlerp));
        Assert.Equal([20.5, 21], sample(InterpolationMethod.Slerp));
    }

    [Fact]
    public void TheFrozenCodeCallsEveryStaticEntryPoint()
    {
        Generated parts = FrozenLibrary.Parts(WrittenBy.Released);
        Generated holders = FrozenLibrary.Holders(WrittenBy.Released, parts.Emit());
        IEnumerable<string> entryPoints = ApiLine.Released.Where(line => line.StartsWith("static Interp.CompilerServices.", StringComparison.Ordinal));

        string[] uncalled = [.. entryPoints.Except(Calls(parts)).Except(Calls(holders))];

        Assert.True(uncalled.Length == 0, string.Join("\n", uncalled));
    }

    private static IEnumerable<string> Calls(Generated library) =>
        from file in library.Files
        let model = library.Compilation.GetSemanticModel(file)
        from call in file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        let method = model.GetSymbolInfo(call).Symbol.OriginalDefinition
        select ApiLine.Of(method.ContainingType, method);

    private static void CheckBody(WrittenBy parts, WrittenBy holders) =>
        Check(Specimen.Load(FrozenSpecimens.All.Where(specimen => specimen.Type == "Body"), Build(parts, holders))[0], includeStepped: true);

    private static void Check(dynamic subject, bool includeStepped)
    {
        subject.Verify();
        SpanLaw.CheckFinite(subject);
        TwoPointLaw.Check(subject);
        TupleLaw.Check(subject);
        if (includeStepped)
        {
            SteppedLaw.Check(subject);
        }
    }

    private static byte[][] Build(WrittenBy parts, WrittenBy holders) => Images.GetOrAdd((parts, holders), _ =>
    {
        byte[] library = FrozenLibrary.Parts(parts).Emit();
        return [library, FrozenLibrary.Holders(holders, library).Emit()];
    });
}
