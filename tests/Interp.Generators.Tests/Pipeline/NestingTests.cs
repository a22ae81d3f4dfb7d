using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>
/// Structs that each hold the one before twice. At this depth, work that is done for each member and not once for each type
/// would take days, so that finishing is the proof.
/// </summary>
public class NestingTests
{
    private const int Depth = 40;

    /// <summary>Only so that a fault ends the run.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    [Theory]
    [InlineData("", "float", "[Interpolatable]", "INTERP109")]
    [InlineData("", "float", "[Interpolatable(Composite)]", null)]
    [InlineData("", "Quaternion[]", "[Interpolatable(Composite)]", null)]
    [InlineData("", "TimeSpan", "[Interpolatable(Composite)]", "INTERP109")]
    [InlineData("", "int", "[Interpolatable(Composite)]", null)]
    [InlineData("", "float", "[Interpolatable(InterpolationKind.Vector)]", "INTERP105")]
    [InlineData("[Interpolatable]", "float", "[Interpolatable]", null)]
    [InlineData("[Interpolatable(Composite)]", "Quaternion[]", "[Interpolatable]", null)]
    public async Task DeepStructsAreReadOnceEach(string inner, string leaf, string outer, string? rule)
    {
        Generated generated = await Task.Run(new UserProject(Nest(Depth, inner, leaf, outer)).Generate).WaitAsync(Patience);

        Assert.Equal(rule is null ? [] : [rule], (await Task.Run(generated.RuleDiagnosticsAsync).WaitAsync(Patience)).Select(diagnostic => diagnostic.Id).Distinct());
        Assert.All(generated.Files, file => Assert.InRange(file.GetText().Lines.Count, 1, 100 * Depth));
    }

    [Fact]
    public async Task AVectorOfTooManyFieldsToNameIsRefused()
    {
        Generated generated = new UserProject(Nest(22, "", "Half", "[Interpolatable(InterpolationKind.Vector)]")).Generate();

        Diagnostic error = Assert.Single(await generated.RuleDiagnosticsAsync());
        Assert.Contains("more than 16384 fields", error.GetMessage(null));
    }

    [Fact]
    public Task EveryLeafOfANestIsBlended() => new Example("S4", Nest(4, "", "float", "[Interpolatable(Composite)]")).VerifyCompositeAsync(
        "new() { First = new() { Second = new() { First = new() { Second = new() { First = #f } } } }, Second = new() { Second = new() { Second = new() { Second = new() { Second = #f } } } } }",
        "Vector: v.First.Second.First.Second.First, v.Second.Second.Second.Second.Second");

    private static string Nest(int depth, string inner, string leaf, string outer) => string.Join("\n", Enumerable.Range(0, depth + 1).Select(
        level => $"{(level == depth ? outer : inner)} public partial struct S{level} {{ public {(level == 0 ? leaf : $"S{level - 1}")} First, Second; }}"));
}
