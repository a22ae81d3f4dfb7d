using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>Declarations that are generated for, compiled, and run against the oracle. <see cref="Specimen"/> explains <c>make</c> and <c>members</c>.</summary>
/// <param name="Type">The type to blend.</param>
/// <param name="Source">The declarations.</param>
internal sealed record Example(string Type, string Source)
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

    /// <summary>Warnings that the declarations may get, and that other tests are about.</summary>
    public string[] IgnoredRules { get; init; } = [];

    /// <summary>Another assembly, called Library, that the declarations use.</summary>
    public string Library { get; init; }

    /// <summary>What the declarations see of the library, when that is not the library itself.</summary>
    public Func<Generated, MetadataReference> LibraryView { get; init; }

    public Example InDouble() => this with { Time = "double", Tolerance = 1e-13 };

    public Task VerifyTupleAsync(string make, params string[] members) => VerifyAsync(make, members, isTuple: true);

    public Task VerifyCompositeAsync(string make, params string[] members) => VerifyAsync(make, members, isTuple: false);

    private async Task VerifyAsync(string make, string[] members, bool isTuple)
    {
        Generated library = Library is null ? null : new UserProject(VisibleToProbe + Library) { Name = "Library", AllowUnsafe = true }.Generate();
        List<byte[]> images = library is null ? [] : [library.Emit()];
        MetadataReference[] view = library is null ? [] : [LibraryView?.Invoke(library) ?? MetadataReference.CreateFromImage(images[0])];

        Generated user = (Project with { Source = VisibleToProbe + Source, References = [.. Project.References, .. view] }).Generate();
        Assert.Equal(
            Notes.Select(name => $"INTERP109 '{name}'"),
            (await user.RuleDiagnosticsAsync()).Where(diagnostic => !IgnoredRules.Contains(diagnostic.Id)).Select(diagnostic => diagnostic is { Id: "INTERP109", Severity: DiagnosticSeverity.Warning }
                ? $"{diagnostic.Id} {diagnostic.GetMessage(CultureInfo.InvariantCulture).Split(' ')[0]}"
                : diagnostic.ToString()));
        images.Add(user.Emit());

        Specimen specimen = new(Type, make, members) { Host = Host, Time = Time, Interpolator = Interpolator, Tolerance = Tolerance, IsTuple = isTuple };
        ISubject subject = Specimen.Load([specimen], images)[0];
        subject.Verify();
    }
}
