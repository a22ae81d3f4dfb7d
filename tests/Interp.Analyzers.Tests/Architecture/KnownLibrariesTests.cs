using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;

namespace Interp.Analyzers.Tests.Architecture;

/// <summary>Checks the table against the real libraries that have a package.</summary>
public class KnownLibrariesTests
{
    [Theory]
    [InlineData("System", "System.Numerics", "Quaternion.CreateFromAxisAngle(new Vector3(0, 2, 0), 1)", "Vector3.Normalize(Vector3.Zero)")]
    [InlineData("Microsoft.Xna", "Microsoft.Xna.Framework", "Quaternion.CreateFromAxisAngle(new Vector3(0, 2, 0), 1)", "Vector3.Normalize(Vector3.Zero)")]
    [InlineData("Silk.NET", "Silk.NET.Maths", "Quaternion<float>.CreateFromAxisAngle(new(0, 2, 0), 1)", "Vector3D.Normalize(Vector3D<float>.Zero)")]
    [InlineData("Stride", "Stride.Core.Mathematics", "Quaternion.RotationAxis(new Vector3(0, 2, 0), 1)", "Vector3.Normalize(Vector3.Zero)")]
    [InlineData("Godot", "Godot", "new Quaternion(new Vector3(0, 2, 0), 1)", "Vector3.Zero.Normalized()")]
    public void ALongAxisAndAZeroVectorGiveWhatTheRowSays(string row, string space, string turn, string normalized)
    {
        Library library = KnownLibraries.All.Single(known => known.Namespace == row);
        var (length, x) = new TestCode($"using {space}; class C {{ static (float, float) Run() => ({turn}.Length(), {normalized}.X); }}").Run<(float, float)>();

        Assert.Equal(library.NormalizesAxis, Math.Abs(length - 1) < 1e-6);
        Assert.Equal(library.NormalizesZeroToNaN, float.IsNaN(x));
    }

    [Theory]
    [InlineData("Godot", typeof(Godot.Node))]
    [InlineData("Microsoft.Xna", typeof(Microsoft.Xna.Framework.GameTime))]
    [InlineData("Silk.NET", typeof(Silk.NET.Maths.Scalar))]
    [InlineData("System", typeof(System.Numerics.Quaternion))]
    public void EveryMemberOfARowExists(string row, Type inLibrary)
    {
        HashSet<string> names = [.. inLibrary.Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMembers().SelectMany(member => new[] { member.Name, $"{type.Name.Split('`')[0]}.{member.Name}" }))];

        Assert.All(KnownLibraries.All.Single(known => known.Namespace == row).Roles.SelectMany(role => role.Members.Split(' ')), name => Assert.Contains(name, names));
    }

    [Theory]
    [InlineData("dualPart", "dual", true)]
    [InlineData("m_dual2", "dual", true)]
    [InlineData("IKDual", "dual", true)]
    [InlineData("individual", "dual", false)]
    [InlineData("duality", "dual", false)]
    [InlineData("SlerpNoFlip", "noflip", true)]
    [InlineData("firstDerivative", "deriv*", true)]
    [InlineData("steps", "eps", false)]
    public void OnlyWholeWordsMatch(string name, string word, bool matches) => Assert.Equal(matches, Words.Has(name, word));
}
