using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Describes a compiled type in source text, from which its <see cref="Subject{T, TTime}"/> is made.</summary>
/// <param name="Type">The type to blend.</param>
/// <param name="Make">
/// An expression in which <c>#f</c>, <c>#d</c>, <c>#h</c>, <c>#i</c> and <c>#b</c> stand for the next number as a float, double,
/// Half, int or byte, and <c>n</c> for the whole row.
/// </param>
/// <param name="Members">For each member, its motion and how to read it from <c>v</c>: <c>"Vector: v.X, v.Y"</c>.</param>
internal sealed partial record Specimen(string Type, string Make, params string[] Members)
{
    /// <summary>The type that has the generated members.</summary>
    public string Host { get; init; } = Type;

    public string Time { get; init; } = "float";

    public string Interpolator { get; init; } = "Interpolator";

    /// <summary>Enough for several steps of float arithmetic.</summary>
    public double Tolerance { get; init; } = 1e-5;

    public bool IsTuple { get; init; }

    /// <summary>Loads the assemblies, and returns a subject for each specimen. They are dynamic because each has its own type arguments.</summary>
    public static dynamic[] Load(IEnumerable<Specimen> specimens, IReadOnlyList<byte[]> images)
    {
        UserProject probe = new($$"""
            using System.Linq;
            using Interp.Generators.Tests;
            #pragma warning disable
            public static unsafe class Probe
            {
                public static object[] Run() => [{{string.Join(",\n", specimens.Select(specimen => specimen.NewSubject()))}}];
            }
            """)
        {
            Name = "Probe",
            AllowUnsafe = true,
            References = [.. Frameworks.WithEngines, Frameworks.Of(typeof(Specimen)), .. images.Select(image => MetadataReference.CreateFromImage(image))],
        };
        return EntryPoint.Load<Func<object[]>>("Probe", [.. images, new Generated(probe.Compile(), []).Emit()])();
    }

    private string NewSubject()
    {
        int next = 0;
        string make = Placeholder().Replace(Make, match => $"({CastFor(match.Value[1])})n[{next++}]");
        string[][] split = [.. Members.Select(member => member.Split(": ", 2))];
        string tupleMembers = IsTuple ? $"Normalize = {Host}.Normalize, Dot = {Host}.Dot," : "";
        string Forms(string method) => $"new(InterpolationMethod.{method}, {string.Join(", ", Enumerable.Repeat($"{Host}.{method}", 4))})";

        return $$"""
            new Subject<{{Type}}, {{Time}}>(
                [{{string.Join(", ", split.Select(member => "ExpectedKind." + member[0]))}}],
                n => {{make}},
                v => [{{string.Join(", ", split.Select(member => $"[{member[1]}]"))}}],
                {{Host}}.{{Interpolator}},
                [{{Forms("Lerp")}}, {{Forms("Nlerp")}}, {{Forms("Slerp")}}])
                { {{tupleMembers}} Host = typeof({{Host}}), Tolerance = {{Tolerance.ToString(CultureInfo.InvariantCulture)}} }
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
