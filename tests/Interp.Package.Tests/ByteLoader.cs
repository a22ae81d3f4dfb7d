using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Interp.Package.Tests;

/// <summary>Loads analyzers from bytes, so that their files stay free to delete.</summary>
internal sealed class ByteLoader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath)
    {
    }

    public Assembly LoadFromPath(string fullPath) => Assembly.Load(File.ReadAllBytes(fullPath));
}
