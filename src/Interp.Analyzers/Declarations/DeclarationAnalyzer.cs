using System.Collections.Immutable;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers;

/// <summary>INTERP1xx: reports the problems of the very reading from which the generator decides what to skip.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc />
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = DeclarationDescriptors.ByProblem.Values.ToImmutableArray();

    /// <inheritdoc />
    public override void Initialize(AnalysisContext context)
    {
        // A declaration in a file that some tool wrote is skipped like any other, so it needs its explanation too.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var host = (INamedTypeSymbol)context.Symbol;
        if (InterpAttributes.WrittenKind(host) is null && !InterpAttributes.Find(host, InterpAttributes.InterpolatorFor).Any())
        {
            return;
        }

        var compilation = (CSharpCompilation)context.Compilation;
        HostReading[] readings = [TargetReader.ReadInterpolatable(host, compilation), TargetReader.ReadInterpolatorFor(host, compilation)];
        foreach (Problem problem in readings.SelectMany(reading => reading.Problems))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(DeclarationDescriptors.ByProblem[problem.Kind], problem.Location, messageArgs: [.. problem.Arguments]));
        }
    }
}
