using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>
/// Declarations that are generated for, compiled, and run against the oracle. <c>make</c> is an expression in which
/// <c>#f</c>, <c>#d</c>, <c>#h</c>, <c>#i</c> and <c>#b</c> stand for the next number as a float, double, Half, int or byte,
/// and <c>n</c> for the whole row. A member is its motion and how to read it from <c>v</c>: <c>"Vector: v.X, v.Y"</c>.
/// </summary>
/// <param name="Type">The type to blend.</param>
/// <param name="Source">The declarations.</param>
internal sealed partial record Example(string Type, string Source)
{
    private const string VisibleToProbe = "[assembly: global::System.Runtime.CompilerServices.InternalsVisibleTo(\"Probe\")]\n";

    public UserProject Project { get; init; } = new("");

    /// <summary>The type that has the generated members.</summary>
    public string Host { get; init; } = Type;

    public string Time { get; init; } = "float";

    public string Interpolator { get; init; } = "Interpolator";

    /// <summary>Enough for float arithmetic; a test of double or Half sets its own.</summary>
    public double Tolerance { get; init; } = 2e-6;

    /// <summary>The members that INTERP109 should point out.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>Another assembly, called Library, that the declarations use.</summary>
    public string Library { get; init; }

    /// <summary>What the declarations see of the library, when that is not the library itself.</summary>
    public Func<Generated, MetadataReference> LibraryView { get; init; }

    public Example InDouble() => this with { Time = "double", Tolerance = 1e-13 };

    public Task VerifyTupleAsync(string make, params string[] members) =>
        VerifyAsync(make, members, $"Normalize = {Host}.Normalize, Dot = {Host}.Dot,");

    public Task VerifyCompositeAsync(string make, params string[] members) => VerifyAsync(make, members, "");

    private async Task VerifyAsync(string make, string[] members, string tupleMembers)
    {
        Generated library = Library is null ? null : new UserProject(VisibleToProbe + Library) { Name = "Library", AllowUnsafe = true }.Generate();
        List<byte[]> images = library is null ? [] : [library.Emit()];
        MetadataReference[] view = library is null ? [] : [LibraryView?.Invoke(library) ?? MetadataReference.CreateFromImage(images[0])];

        Generated user = (Project with { Source = VisibleToProbe + Source, References = [.. Project.References, .. view] }).Generate();
        Assert.Equal(
            Notes.Select(name => $"INTERP109 '{name}'"),
            (await user.RuleDiagnosticsAsync()).Select(diagnostic => diagnostic.Severity == DiagnosticSeverity.Info
                ? $"{diagnostic.Id} {diagnostic.GetMessage(CultureInfo.InvariantCulture).Split(' ')[0]}"
                : diagnostic.ToString()));
        images.Add(user.Emit());

        IEnumerable<MetadataReference> compiled = images.Select(image => MetadataReference.CreateFromImage(image));
        UserProject probe = new(Probe(make, members, tupleMembers))
        {
            Name = "Probe",
            AllowUnsafe = true,
            References = [.. Frameworks.WithEngines, Frameworks.Of(typeof(Example)), .. compiled],
        };
        images.Add(new Generated(probe.Compile(), []).Emit());

        EntryPoint.Load<Action>("Probe", images)();
    }

    private string Probe(string make, string[] members, string tupleMembers)
    {
        int next = 0;
        make = Placeholder().Replace(make, match => $"({CastFor(match.Value[1])})n[{next++}]");
        string[][] split = [.. members.Select(member => member.Split(": ", 2))];
        string Forms(string method) => $"new(InterpolationMethod.{method}, {string.Join(", ", Enumerable.Repeat($"{Host}.{method}", 4))})";

        return $$"""
            using System.Linq;
            using Interp.Generators.Tests;
            #pragma warning disable
            public static unsafe class Probe
            {
                public static void Run() => new Subject<{{Type}}, {{Time}}>(
                    [{{string.Join(", ", split.Select(member => "Motion." + member[0]))}}],
                    n => {{make}},
                    v => [{{string.Join(", ", split.Select(member => $"[{member[1]}]"))}}],
                    {{Host}}.{{Interpolator}},
                    [{{Forms("Lerp")}}, {{Forms("Nlerp")}}, {{Forms("Slerp")}}])
                    { {{tupleMembers}} Tolerance = {{Tolerance.ToString(CultureInfo.InvariantCulture)}} }.Verify();
            }
            """;
    }

    private static string CastFor(char letter) => letter switch
    {
        'f' => "float",
        'd' => "double",
        'h' => "global::System.Half",
        'i' => "int",
        _ => "byte",
    };

    [GeneratedRegex("#[fdhib]")]
    private static partial Regex Placeholder();
}
