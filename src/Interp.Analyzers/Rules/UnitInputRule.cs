using System.Collections.Immutable;
using Interp.Analyzers.Facts;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP003: an argument that must have unit length, and that the method shows does not.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnitInputRule() : NamedCallRule(RuleDescriptors.UnnormalizedInput)
{
    /// <summary>The diagnostic has this property when the value is zero, which normalising cannot mend.</summary>
    public const string IsZeroProperty = "IsZero";

    protected override IEnumerable<string> Clues(CompilationFacts compilation) => ["slerp", "nlerp", .. MarkedMethods.NamesIn(compilation)];

    protected override IEnumerable<Diagnostic> Analyze(MethodFacts facts)
    {
        foreach (IOperation call in facts.Operation.Descendants())
        {
            foreach (IOperation argument in UnitContracts.ArgumentsOf(call, facts.Compilation))
            {
                if (facts.SiteOf(call) is { IsInvalid: false } site
                    && !HoldsBuffer(argument.Type)
                    && facts.SiteOf(argument)?.Value is { } value
                    && LengthAt(facts, site, value) is { Fault: { } fault } length
                    && !UnitContracts.NormalizesForItself(facts, site.Value, value))
                {
                    ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
                    yield return Diagnostic.Create(
                        RuleDescriptors.UnnormalizedInput,
                        argument.Syntax.GetLocation(),
                        length == LengthVerdict.Zero ? properties.Add(IsZeroProperty, null) : properties,
                        (call as IInvocationOperation)?.TargetMethod.Name ?? call.Type?.Name,
                        fault);
                }
            }
        }
    }

    /// <summary>A buffer is filled through indexers, spans and pointers, which the facts do not follow.</summary>
    private static bool HoldsBuffer(ITypeSymbol? type) =>
        type is not null
        && (IsInlineArray(type) || type.GetMembers().OfType<IFieldSymbol>().Any(field => field.IsFixedSizeBuffer || IsInlineArray(field.Type)));

    private static bool IsInlineArray(ITypeSymbol type) => StructStorage.InlineArrayLength(type) is not null;

    private static LengthVerdict LengthAt(MethodFacts facts, Site call, Value value)
    {
        LengthVerdict length = new LengthQuery(facts, call.Known).Of(value);
        return !length.IsUnit
            && length != LengthVerdict.Zero
            && facts.Sites.TakeWhile(site => site.Syntax != call.Syntax).Any(site => DropsNormalized(facts, site, value))
            ? LengthVerdict.NotUnit("the result of normalising it was dropped")
            : length;
    }

    private static bool DropsNormalized(MethodFacts facts, Site site, Value value) =>
        site is { Value.Function: MathFunction.Normalize, Operation: IInvocationOperation normalize }
        && normalize.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation }
        && site.Value[0] == value
        && facts.Compilation.CalleeOf(normalize.TargetMethod).WrittenSlots.Length == 0;
}
