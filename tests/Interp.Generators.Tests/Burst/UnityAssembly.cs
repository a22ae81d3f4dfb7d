using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>Compiles a user's code as Unity would, as C# 9 on the netstandard2.1 runtime, and opens its IL.</summary>
internal static class UnityAssembly
{
    private const string Framework = "netstandard";

    public static ModuleDefinition Compile(string source)
    {
        MetadataReference[] references = Frameworks.Older("netstandard2.1");
        UserProject project = new(source) { References = references, Language = LanguageVersion.CSharp9, AllowUnsafe = true };
        return ModuleDefinition.ReadModule(new MemoryStream(project.Generate().Emit()), new ReaderParameters { AssemblyResolver = new Resolver(references) });
    }

    /// <summary>Whether a type is the base class library's. Only its reference assembly is at hand, so it has no IL to read.</summary>
    public static bool IsInFramework(this TypeDefinition type) => type.Module.Assembly.Name.Name == Framework;

    /// <summary>Finds what the compiler was given. Cecil's own resolver would find the runtime build that these tests run on.</summary>
    private sealed class Resolver(MetadataReference[] references) : DefaultAssemblyResolver
    {
        public override AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters)
        {
            string path = references.Select(reference => reference.Display).First(file => Path.GetFileNameWithoutExtension(file) == name.Name);
            return AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this, InMemory = true });
        }
    }
}
