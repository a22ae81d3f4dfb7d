using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Generators.Tests;

/// <summary>Code as each release generated it runs on today's runtime: alone, held by today's code, and holding today's code.</summary>
public class FrozenCodeTests
{
    private static readonly ConcurrentDictionary<(string Version, WrittenBy Parts, WrittenBy Holders), byte[][]> Images = new();
    private static readonly ConcurrentDictionary<string, dynamic[]> Subjects = new();

    public static TheoryData<string> Versions => [.. Release.All.Select(release => release.Version)];

    public static IEnumerable<object[]> Types =>
        from release in Release.All
        from specimen in FrozenSpecimens.Of(release)
        select new object[] { release.Version, specimen.Type };

    public static IEnumerable<object[]> Mixtures =>
        from release in Release.All
        from parts in Enum.GetValues<WrittenBy>()
        from holders in Enum.GetValues<WrittenBy>()
        where parts == WrittenBy.Released || holders == WrittenBy.Released
        select new object[] { release.Version, parts, holders };

    [Theory]
    [MemberData(nameof(Types))]
    public void AReleasedTypeGivesTheOraclesValues(string version, string type)
    {
        Specimen[] specimens = FrozenSpecimens.Of(new(version));
        dynamic[] subjects = Subjects.GetOrAdd(version, _ => Specimen.Load(specimens, Build(version, WrittenBy.Released, WrittenBy.Released)));

        // The algorithms of 0.1.0 lost a rotation's stepped member, so it promised nothing about one.
        Check(subjects[Array.FindIndex(specimens, specimen => specimen.Type == type)], includeStepped: (version, type) != ("0.1.0", "Joint"));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void TodaysHoldersHoldReleasedTypes(string version) => CheckHolders(version, parts: WrittenBy.Released, holders: WrittenBy.Today);

    [Theory]
    [MemberData(nameof(Versions))]
    public void ReleasedHoldersHoldTodaysTypes(string version) => CheckHolders(version, parts: WrittenBy.Today, holders: WrittenBy.Released);

    [Theory]
    [MemberData(nameof(Versions))]
    public void TodaysCompositeOfNothingButFloatsHoldsReleasedTypes(string version)
    {
        byte[] parts = new Release(version).Parts(WrittenBy.Released).Emit();
        UserProject user = new("[Interpolatable] public partial record struct Rig(Pose Pose, Quat Turn);")
        {
            References = [.. Frameworks.Current, MetadataReference.CreateFromImage(parts)],
        };

        Check(Specimen.Load([FrozenSpecimens.Rig], [parts, user.Generate().Emit()])[0], includeStepped: false);
    }

    [Theory]
    [MemberData(nameof(Mixtures))]
    public void AHandWrittenLerpStillRuns(string version, WrittenBy parts, WrittenBy holders)
    {
        byte[][] images = Build(version, parts, holders);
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
        byte[][] images = Build(Release.First.Version, WrittenBy.Released, WrittenBy.Released);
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

    [Theory]
    [MemberData(nameof(Versions))]
    public void TheFrozenCodeCallsEveryStaticEntryPointThatItsReleaseAdded(string version)
    {
        Release release = new(version);
        Generated parts = release.Parts(WrittenBy.Released);
        Generated holders = release.Holders(WrittenBy.Released, parts.Emit());
        IEnumerable<string> entryPoints = release.NewApi.Where(line => line.StartsWith("static Interp.CompilerServices.", StringComparison.Ordinal));

        string[] uncalled = [.. entryPoints.Except(Calls(parts)).Except(Calls(holders))];

        Assert.True(uncalled.Length == 0, string.Join("\n", uncalled));
    }

    /// <summary>A member that is added to such an interface breaks released code, which then fails to compile here.</summary>
    [Fact]
    public void TheFrozenCodeImplementsEveryInterfaceThatIsMeantForIt()
    {
        Release latest = Release.All[^1];
        Generated parts = latest.Parts(WrittenBy.Released);
        Generated holders = latest.Holders(WrittenBy.Released, parts.Emit());

        // IOperation, which only the runtime implements, is the one interface there that has no type parameter.
        string[] meant = [.. latest.Api.Where(line => line.StartsWith("Interp.Algorithms.I", StringComparison.Ordinal)
            && char.IsUpper(line["Interp.Algorithms.I".Length]) && line.EndsWith('>') && !line.Contains(" -> "))];

        Assert.NotEmpty(meant);
        Assert.Empty(meant.Except(Interfaces(parts)).Except(Interfaces(holders)));
    }

    private static IEnumerable<string> Interfaces(Generated library) =>
        from type in library.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
        from contract in type.AllInterfaces
        select ApiLine.Of(contract.OriginalDefinition);

    private static IEnumerable<string> Calls(Generated library) =>
        from file in library.Files
        let model = library.Compilation.GetSemanticModel(file)
        from call in file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        let method = model.GetSymbolInfo(call).Symbol.OriginalDefinition
        select ApiLine.Of(method.ContainingType, method);

    private static void CheckHolders(string version, WrittenBy parts, WrittenBy holders)
    {
        IEnumerable<Specimen> specimens = FrozenSpecimens.Of(new(version)).Where(specimen => specimen.Type is "Body" or "Hand");
        foreach (object subject in Specimen.Load(specimens, Build(version, parts, holders)))
        {
            Check(subject, includeStepped: true);
        }
    }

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

    private static byte[][] Build(string version, WrittenBy parts, WrittenBy holders) => Images.GetOrAdd((version, parts, holders), _ =>
    {
        Release release = new(version);
        byte[] library = release.Parts(parts).Emit();
        return [library, release.Holders(holders, library).Emit()];
    });
}
