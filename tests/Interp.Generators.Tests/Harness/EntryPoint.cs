using System.Reflection;
using System.Runtime.Loader;

namespace Interp.Generators.Tests;

/// <summary>Runs compiled code in this process.</summary>
internal static class EntryPoint
{
    /// <summary>Loads assemblies apart from every other test's, and returns the static <c>Run</c> of a class in the last.</summary>
    public static TDelegate Load<TDelegate>(string className, IEnumerable<byte[]> images)
        where TDelegate : Delegate
    {
        AssemblyLoadContext context = new(null);
        List<Assembly> assemblies = [.. images.Select(image => context.LoadFromStream(new MemoryStream(image)))];
        return assemblies[^1].GetType(className).GetMethod("Run").CreateDelegate<TDelegate>();
    }
}
