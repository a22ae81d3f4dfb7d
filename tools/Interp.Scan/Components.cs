using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Scan;

/// <summary>Interp's analyzers, generators and fixes, found by attribute as a compiler finds them.</summary>
internal static class Components
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        Create<DiagnosticAnalyzerAttribute, DiagnosticAnalyzer>("Interp.Analyzers");

    public static ImmutableArray<IIncrementalGenerator> Generators { get; } =
        Create<GeneratorAttribute, IIncrementalGenerator>("Interp.Generators");

    public static ImmutableArray<CodeFixProvider> Fixes { get; } =
        Create<ExportCodeFixProviderAttribute, CodeFixProvider>("Interp.CodeFixes");

    private static ImmutableArray<T> Create<TAttribute, T>(string assembly)
        where TAttribute : Attribute =>
    [
        .. Assembly.Load(assembly).GetTypes()
            .Where(type => !type.IsAbstract && type.IsDefined(typeof(TAttribute)))
            .Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!),
    ];
}
