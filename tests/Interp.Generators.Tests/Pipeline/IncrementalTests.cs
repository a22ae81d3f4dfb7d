using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>What an edit regenerates. That an unrelated one regenerates nothing is also checked by every other test.</summary>
public class IncrementalTests
{
    private const string Source = """
        [Interpolatable] public partial struct A { public float X, Y; /*A*/ }
        [Interpolatable] public partial struct B { public float X, Y; /*B*/ }
        [Interpolatable] public partial struct HoldsA { public A Value; public int Id; }
        [InterpolatorFor(typeof(Quaternion))] public static partial class Quats { }
        """;

    [Theory]
    [InlineData("/*B*/", "public float Sum() => X + Y;", 0)]
    [InlineData("/*B*/", "\n\n/* moves every later declaration */", 0)]
    [InlineData("/*B*/", "public float Z;", 1)]
    [InlineData("/*A*/", "public float Sum() => X + Y;", 0)]
    [InlineData("/*A*/", "public float Z;", 2)] // HoldsA's span forms know its layout.
    [InlineData("/*A*/", "public double Z;", 2)]
    public void AnEditRegeneratesOnlyWhatDependsOnIt(string place, string edit, int regenerated)
    {
        UserProject project = new(Source);
        Compilation before = project.Compile();
        Compilation after = before.ReplaceSyntaxTree(before.SyntaxTrees.Single(), project.Parse(project.Text.Replace(place, edit)));

        List<IncrementalStepRunReason> reasons = UserProject.OutputReasons(project.Driver().RunGenerators(before).RunGenerators(after));

        Assert.Equal(4, reasons.Count);
        Assert.Equal(regenerated, reasons.Count(reason => reason != IncrementalStepRunReason.Cached));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void TheCultureChangesNothing(string culture)
    {
        UserProject project = new("""
            [Interpolatable] public partial struct ORIENTATION { public float I, J, K, R; }
            [Interpolatable(Direction), InlineArray(1536)] public partial struct incoming { Half item; }
            [Interpolatable] public partial struct Item { public float inner { get; } public incoming index; [InterpolateAs(Nearest)] public int Id; }
            """);
        string[] Output(CultureInfo current)
        {
            CultureInfo original = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = current;
            try
            {
                return [.. project.Generate().Files.Select(file => file.FilePath + file)];
            }
            finally
            {
                CultureInfo.CurrentCulture = original;
            }
        }

        string[] invariant = Output(CultureInfo.InvariantCulture);

        Assert.Contains("SlerpRotation", invariant[0]);
        Assert.Equal(invariant, Output(new CultureInfo(culture)));
    }
}
