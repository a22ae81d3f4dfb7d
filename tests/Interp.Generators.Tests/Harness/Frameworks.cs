using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Tests;

/// <summary>The references that a user's project has, Interp's runtime included.</summary>
internal static class Frameworks
{
    public static MetadataReference Runtime { get; } = Of(typeof(InterpolatableAttribute));

    public static MetadataReference[] Current { get; } = [.. Net100.References.All, Runtime];

    public static MetadataReference[] WithEngines { get; } =
    [
        .. Current,
        Of(typeof(Godot.Vector3)),
        Of(typeof(Microsoft.Xna.Framework.Vector3)),
        Of(typeof(Silk.NET.Maths.Vector3D)),
        Of(typeof(Stride.Core.Mathematics.Vector3)),
    ];

    /// <summary>An older framework, from the list that the build of this project writes.</summary>
    public static MetadataReference[] Older(string name) =>
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, name + ".references")).Select(path => MetadataReference.CreateFromFile(path))];

    public static MetadataReference Of(Type type) => MetadataReference.CreateFromFile(type.Assembly.Location);
}
