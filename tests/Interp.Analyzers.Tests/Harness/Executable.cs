using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>Loads compiled test code into this process and runs it.</summary>
internal static class Executable
{
    /// <summary>Calls the one static, parameterless method named <c>Run</c>.</summary>
    public static T Run<T>(Compilation compilation)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        try
        {
            using var image = new MemoryStream(Emit(compilation));
            MethodInfo run = context.LoadFromStream(image).GetTypes()
                .Select(type => type.GetMethod("Run", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic, Type.EmptyTypes))
                .Single(method => method is not null);
            return (T)run.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, parameters: null, culture: null);
        }
        finally
        {
            context.Unload();
        }
    }

    /// <summary>Makes a library that test code can be compiled against, without its source, and can then call.</summary>
    public static MetadataReference LoadLibrary(Compilation compilation)
    {
        byte[] bytes = Emit(compilation);
        using var image = new MemoryStream(bytes);
        AssemblyLoadContext.Default.LoadFromStream(image);
        return MetadataReference.CreateFromImage(bytes);
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }
}
