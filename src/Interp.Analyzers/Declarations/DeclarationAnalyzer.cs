using System.Collections.Immutable;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers;

/// <summary>INTERP1xx: explains what the generator skips. It reads each declaration with the generator's own code, so the two agree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The property of INTERP109 that names the kind which would blend the member; null if none would.</summary>
    internal const string SuggestedKind = "Kind";

    /// <inheritdoc />
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = DeclarationDescriptors.ByProblem.Values.ToImmutableArray();

    /// <inheritdoc />
    public override void Initialize(AnalysisContext context)
    {
        // The generator also reads declarations in generated files, so their problems are reported too.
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
            context.ReportDiagnostic(problem.Kind == ProblemKind.SteppedMember
                ? DescribeStepped(problem, host, compilation)
                : Diagnostic.Create(DeclarationDescriptors.ByProblem[problem.Kind], problem.Location, messageArgs: [.. problem.Arguments]));
        }
    }

    /// <summary>Names the kind that would blend the member, to the user and to the fix.</summary>
    private static Diagnostic DescribeStepped(Problem problem, INamedTypeSymbol host, CSharpCompilation compilation)
    {
        InterpolationKind? kind = problem.SteppedType is { } type ? KindSuggestions.For(type, host, compilation) : null;

        // The attribute on the containing type cannot give one member a kind. It can only be Composite, which blends matrices too.
        SyntaxNode? reported = problem.Location.SourceTree?.GetRoot().FindNode(problem.Location.SourceSpan, getInnermostNodeForTie: true);
        bool isOnContainingType = reported is AttributeSyntax && !SymbolEqualityComparer.Default.Equals(problem.SteppedType, host);
        if (isOnContainingType)
        {
            kind = kind is InterpolationKind.Composite or InterpolationKind.Transform ? InterpolationKind.Composite : null;
        }

        string advice = (kind, isOnContainingType) switch
        {
            (null, true) => "keep the value in a type of your own, where the member can be marked, or suppress this warning",
            (null, false) => "give it a method with [InterpolateWith], or mark it Step",
            (_, true) => "state Composite to blend it",
            _ => $"mark it {kind} to blend it, or Step to keep that",
        };
        return Diagnostic.Create(
            DeclarationDescriptors.SteppedMember,
            problem.Location,
            ImmutableDictionary<string, string?>.Empty.Add(SuggestedKind, kind?.ToString()),
            [.. problem.Arguments, advice]);
    }
}
