namespace Interp.Generators.Tests.Architecture;

/// <summary>The script that prints the slerp coefficients must print a file that compiles in the place of the current one.</summary>
public class CoefficientScriptTests
{
    [Fact]
    public void ItPrintsTheNamespaceOfTheFileThatItReplaces()
    {
        string script = File.ReadAllText(Path.Combine(Repository.Root, "tools", "coefficients", "derive.py"));
        string printed = Path.Combine(Repository.Root, "src", "Interp.Runtime", "Kernels", "Formulas", "SlerpCoefficients.cs");

        Assert.Contains(File.ReadLines(printed).First(), script, StringComparison.Ordinal);
    }
}
