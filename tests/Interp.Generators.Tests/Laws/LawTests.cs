namespace Interp.Generators.Tests;

/// <summary>Laws that hold for every type, checked on seeded random declarations.</summary>
public class LawTests
{
    private static readonly List<(string Source, Specimen Specimen)> Types = Declare();

    private static readonly Lazy<dynamic[]> Subjects = new(() => Specimen.Load(
        Types.Select(type => type.Specimen),
        [new UserProject(string.Join("\n", Types.Select(type => type.Source))).Generate().Emit()]));

    [Fact]
    public void SpanEqualsScalarAtEveryLength() => ForEveryType(subject => SpanLaw.CheckFinite(subject));

    [Fact]
    public void SpanEqualsScalarOnNonFiniteInput() => ForEveryType(subject => SpanLaw.CheckNonFinite(subject));

    [Fact]
    public void EveryAlgorithmReducesToTheTwoPointBlend() => ForEveryType(subject => TwoPointLaw.Check(subject));

    [Fact]
    public void ATuplesOwnAlgorithmsReduceToItToo() => ForEveryType(subject => TupleLaw.Check(subject));

    [Fact]
    public void SpringsAndLiveFiltersStayOnTheTwoPointPath() => ForEveryType(subject => MotionLaw.Check(subject));

    [Fact]
    public void SteppedStateComesFromAnInput() => ForEveryType(subject => SteppedLaw.Check(subject));

    [Fact]
    public void SmoothingConverges() => ForEveryType(subject => ConvergenceLaw.Check(subject));

    private static List<(string Source, Specimen Specimen)> Declare()
    {
        RandomTypes types = new(seed: 2024);
        types.AddTuples();
        types.AddComposites();
        return types.Types;
    }

    /// <summary>Reports every type that breaks the law, with its declaration.</summary>
    private static void ForEveryType(Action<dynamic> law)
    {
        List<string> failures = [];
        for (int i = 0; i < Types.Count; i++)
        {
            object subject = Subjects.Value[i];
            if (Record.Exception(() => law(subject)) is { } failure)
            {
                failures.Add($"{Types[i].Source}\n    {failure.Message}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n", failures));
    }
}
