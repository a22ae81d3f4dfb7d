using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>The expressions for the two values being blended, and the type of the variable <c>t</c>.</summary>
internal sealed record Endpoints(string A, string B, Number Time)
{
    /// <summary>
    /// In the methods of a part, the value that the result will replace. <c>method</c> and <c>overwritten</c> are then in scope too.
    /// </summary>
    public string? Old { get; init; }

    /// <summary>For a member, the two values that hold it.</summary>
    public (string A, string B) Owner { get; private init; }

    /// <summary>The parameters <c>a</c> and <c>b</c>.</summary>
    public static Endpoints Parameters(Number time) => new("a", "b", time);

    /// <summary>The parameters of a part's <c>Blend</c>.</summary>
    public static Endpoints OfPart { get; } = Parameters(Number.Double) with { Old = "old" };

    /// <summary>The parameters of a part's <c>Copy</c>.</summary>
    public static Endpoints OfCopy { get; } = new("value", "value", Number.Double) { Old = "old" };

    /// <summary>The end that stepped state comes from.</summary>
    public string SteppedEnd => $"{CSharpText.Call($"{RuntimeNames.Scalars}.HasStepped", TimeAs(Number.Double))} ? {B} : {A}";

    /// <summary>The same expressions, for one member of the values.</summary>
    public Endpoints Member(string access) => this with
    {
        A = A + access,
        B = B + access,
        Old = Old is null ? null : Old + access,
        Owner = (A, B),
    };

    public string TimeAs(Number type) => NumberText.Convert("t", Time, type);

    /// <summary>The t to pass to a method that may step, which must not be rounded up onto 0.5 or 1.</summary>
    public string SteppingTimeAs(Number type) => Time == Number.Double ? NumberText.NarrowTime("t", type) : TimeAs(type);

    /// <summary>The end that <paramref name="kind"/>, <c>Step</c> or <c>Nearest</c>, selects.</summary>
    /// <remarks><c>Step</c> is written out and calls no method, because Mono would copy the whole struct into the call and out again.</remarks>
    public string Select(InterpolationKind kind) => kind switch
    {
        InterpolationKind.Step => SteppedEnd,
        InterpolationKind.Nearest => CSharpText.Call($"{RuntimeNames.Scalars}.Nearest", A, B, TimeAs(Number.Double)),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
