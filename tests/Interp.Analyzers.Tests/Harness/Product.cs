using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>What the package gives a compiler, found by attribute as a compiler finds it.</summary>
internal static class Product
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        [.. TypesMarked<DiagnosticAnalyzerAttribute>("Interp.Analyzers").Select(Create<DiagnosticAnalyzer>)];

    public static ImmutableArray<CodeFixProvider> Fixes { get; } =
        [.. TypesMarked<ExportCodeFixProviderAttribute>("Interp.CodeFixes").Select(Create<CodeFixProvider>)];

    public static ImmutableArray<Type> GeneratorTypes { get; } = [.. TypesMarked<GeneratorAttribute>("Interp.Generators")];

    public static ImmutableArray<ISourceGenerator> Generators { get; } =
        [.. GeneratorTypes.Select(type => Create<IIncrementalGenerator>(type).AsSourceGenerator())];

    public static ImmutableArray<DiagnosticDescriptor> Rules { get; } =
        [.. Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct()];

    public static CodeFixProvider FixFor(string ruleId) => Fixes.Single(fix => fix.FixableDiagnosticIds.Contains(ruleId));

    private static IEnumerable<Type> TypesMarked<TAttribute>(string assembly)
        where TAttribute : Attribute =>
        Assembly.Load(assembly).GetTypes().Where(type => !type.IsAbstract && type.IsDefined(typeof(TAttribute)));

    private static T Create<T>(Type type) => (T)Activator.CreateInstance(type, nonPublic: true);
}
