using System.Collections.Immutable;
using Interp.Analyzers.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Interp.Analyzers.Rules;

/// <summary>Runs the INTERP0xx rules on each member that the compiler has bound. They share one evaluation of it.</summary>
/// <param name="usesPrefilter">False in the test that the <see cref="Prefilter"/> changes no result.</param>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UsageAnalyzer(bool usesPrefilter) : DiagnosticAnalyzer
{
    private static readonly UsageRule[] Rules =
    [
        new AcosRangeRule(),
        new HemisphereRule(),
        new UnitInputRule(),
        new ZeroSineRule(),
        new UnnormalizedLerpRule(),
        new FrameRateRule(),
        new AngleLerpRule(),
        new ComponentAngleRule(),
        new StuckWeightRule(),
    ];

    public UsageAnalyzer()
        : this(usesPrefilter: true)
    {
    }

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        Rules.SelectMany(rule => rule.Descriptors).ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            CompilationCache compilation = CompilationCache.Of(start.Compilation);
            SymbolClues? symbols = usesPrefilter ? new(compilation) : null;
            start.RegisterOperationBlockAction(member => AnalyzeMember(member, compilation, symbols));
        });
    }

    private static void AnalyzeMember(OperationBlockAnalysisContext context, CompilationCache compilation, SymbolClues? symbols)
    {
        // A constructor's initialiser and its body are two blocks under one root.
        IOperation? previous = null;
        foreach (IOperation block in context.OperationBlocks)
        {
            IOperation root = RootOf(block);
            if (root != previous)
            {
                AnalyzeBody(context, root, compilation, symbols);
            }

            previous = root;
        }
    }

    private static IOperation RootOf(IOperation operation) => operation.Parent is { } parent ? RootOf(parent) : operation;

    private static void AnalyzeBody(
        OperationBlockAnalysisContext context, IOperation root, CompilationCache compilation, SymbolClues? symbols)
    {
        Clues clues = symbols is null ? Clues.All : Prefilter.CluesIn(root, context.OwningSymbol, symbols, context.CancellationToken);
        MethodFlow? flow = null;
        foreach (UsageRule rule in Rules)
        {
            if (symbols is not null && !rule.CanReport(clues))
            {
                continue;
            }

            if (flow is null)
            {
                if (Body.Of(root) is not { } body)
                {
                    return;
                }

                flow = new(context.OwningSymbol, body, compilation, context.CancellationToken);
            }

            context.CancellationToken.ThrowIfCancellationRequested();
            foreach (Diagnostic diagnostic in rule.Analyze(flow))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }
}
