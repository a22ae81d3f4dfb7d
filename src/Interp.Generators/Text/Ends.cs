using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The expressions for the two values being blended, and the type of the variable <c>t</c>.</summary>
internal sealed record Ends(string A, string B, Number Time)
{
    /// <summary>The parameters <c>a</c> and <c>b</c>.</summary>
    public static Ends Parameters(Number time) => new("a", "b", time);

    public Ends Member(string access) => this with { A = A + access, B = B + access };

    public string TimeAs(Number type) => Expressions.Convert("t", Time, type);

    /// <summary>The end that <paramref name="kind"/>, <c>Step</c> or <c>Nearest</c>, selects.</summary>
    /// <remarks>What steps is a whole struct, which Mono would copy into a call and out again.</remarks>
    public string Select(InterpolationKind kind) => kind == InterpolationKind.Step
        ? $"{Expressions.Call($"{Names.Scalars}.HasStepped", TimeAs(Number.Double))} ? {B} : {A}"
        : Expressions.Call($"{Names.Scalars}.{kind}", A, B, TimeAs(Number.Double));
}
