using System.Collections.Immutable;
using Interp.Scan;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Tests.Harness;

/// <summary>What the package gives a compiler and an editor.</summary>
internal static class Product
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers => Components.Analyzers;

    public static ImmutableArray<CodeFixProvider> Fixes => Components.Fixes;

    public static IEnumerable<Type> GeneratorTypes => Components.Generators.Select(generator => generator.GetType());

    public static IEnumerable<ISourceGenerator> Generators => Components.Generators.Select(generator => generator.AsSourceGenerator());

    public static ImmutableArray<DiagnosticDescriptor> Rules { get; } =
        [.. Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct()];

    /// <summary>INTERP109 has two fixes, of which this gives the one that is offered for every member.</summary>
    public static CodeFixProvider FixFor(string ruleId) => Fixes.Single(fix => fix.FixableDiagnosticIds.Contains(ruleId) && fix is not CodeFixes.BlendMemberFix);
}
