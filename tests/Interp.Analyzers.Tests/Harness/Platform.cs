extern alias OldFrameworks;

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>
/// A framework, a language version and libraries to compile test code against. The references are shared, which keeps tests
/// fast.
/// </summary>
internal sealed class Platform
{
    private static readonly Lazy<Platform> LazyModern = new(() => new(
        "Modern",
        LanguageVersion.Latest,
        Basic.Reference.Assemblies.Net100.References.All,
        typeof(InterpolatableAttribute),
        typeof(Godot.Quaternion),
        typeof(Microsoft.Xna.Framework.Quaternion),
        typeof(Stride.Core.Mathematics.Quaternion),
        typeof(Silk.NET.Maths.Scalar)));

    private static readonly Lazy<Platform> LazyNetFramework = new(() => new(
        "NetFramework",
        LanguageVersion.CSharp7_3,
        OldFrameworks::Basic.Reference.Assemblies.Net472.References.All));

    private Platform(string name, LanguageVersion language, IEnumerable<MetadataReference> framework, params Type[] libraries)
    {
        ParseOptions = new CSharpParseOptions(language);
        ImmutableArray<MetadataReference> frameworkReferences = [.. framework];
        References =
        [
            .. frameworkReferences,
            .. libraries.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
            Executable.LoadLibrary(CompileStandIns(name, frameworkReferences)),
        ];
    }

    /// <summary>
    /// .NET 10 with Interp, the real Godot, MonoGame, Stride and Silk.NET, and stand-ins for Unity, Unity.Mathematics and
    /// OpenTK.
    /// </summary>
    public static Platform Modern => LazyModern.Value;

    /// <summary>.NET Framework 4.7.2 and C# 7.3, with the stand-ins. It has System.Numerics, but neither MathF nor Math.Clamp.</summary>
    public static Platform NetFramework => LazyNetFramework.Value;

    public CSharpParseOptions ParseOptions { get; }

    public ImmutableArray<MetadataReference> References { get; }

    private static CSharpCompilation CompileStandIns(string platform, ImmutableArray<MetadataReference> framework)
    {
        var tests = typeof(Platform).Assembly;
        var trees = tests.GetManifestResourceNames().Where(name => name.StartsWith("Engines/", StringComparison.Ordinal)).Select(name =>
        {
            using var reader = new StreamReader(tests.GetManifestResourceStream(name));
            return CSharpSyntaxTree.ParseText(reader.ReadToEnd(), path: name);
        });
        return CSharpCompilation.Create(
            $"Engines.{platform}", trees, framework, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
    }
}
