using System.Collections.Immutable;
using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Rules;

/// <summary>INTERP003: an argument that must have unit length, and that the method shows does not.</summary>
internal sealed class UnitInputRule() : UsageRule(RuleDescriptors.UnnormalizedInput)
{
    /// <summary>The diagnostic has this property when the value is zero, which normalising cannot mend.</summary>
    public const string IsZeroProperty = "IsZero";

    public override bool CanReport(Clues clues) => clues.HasAll(Clues.UnitParameter);

    public override IEnumerable<Diagnostic> Analyze(MethodFlow flow)
    {
        foreach (IOperation call in flow.Operation.Descendants())
        {
            foreach (IOperation argument in UnitContracts.ArgumentsOf(call, flow.Compilation))
            {
                if (Check(flow, call, argument) is { } diagnostic)
                {
                    yield return diagnostic;
                }
            }
        }
    }

    private static Diagnostic? Check(MethodFlow flow, IOperation call, IOperation argument)
    {
        if (flow.SiteOf(call) is not { IsInvalid: false } site || flow.SiteOf(argument)?.Value is not { } value)
        {
            return null;
        }

        if (HoldsBuffer(argument.Type))
        {
            return null;
        }

        LengthVerdict length = LengthAt(flow, site, value);
        if (length.Fault is not { } fault || UnitContracts.NormalizesForItself(flow, site.Value, value))
        {
            return null;
        }

        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        return Diagnostic.Create(
            RuleDescriptors.UnnormalizedInput,
            argument.Syntax.GetLocation(),
            length == LengthVerdict.Zero ? properties.Add(IsZeroProperty, null) : properties,
            (call as IInvocationOperation)?.TargetMethod.Name ?? call.Type?.Name,
            fault);
    }

    /// <summary>A buffer is filled through indexers, spans and pointers, which the facts do not follow.</summary>
    private static bool HoldsBuffer(ITypeSymbol? type) =>
        type is not null
        && (IsInlineArray(type)
            || type.GetMembers().OfType<IFieldSymbol>().Any(field => field.IsFixedSizeBuffer || IsInlineArray(field.Type)));

    private static bool IsInlineArray(ITypeSymbol type) => StructStorage.InlineArrayLength(type) is not null;

    private static LengthVerdict LengthAt(MethodFlow flow, Site call, Value value)
    {
        LengthVerdict length = new LengthQuery(flow, call.Conditions).Of(value);
        if (length.IsUnit || length == LengthVerdict.Zero)
        {
            return length;
        }

        IEnumerable<Site> earlier = flow.Sites.TakeWhile(site => site.Syntax != call.Syntax);
        return earlier.Any(site => DropsNormalized(flow, site, value))
            ? LengthVerdict.NotUnit("the result of normalising it was dropped")
            : length;
    }

    /// <summary>Whether a site is <c>Quaternion.Normalize(value);</c>, written as if that worked in place.</summary>
    private static bool DropsNormalized(MethodFlow flow, Site site, Value value)
    {
        if (site is not { Value.Function: MathFunction.Normalize, Operation: IInvocationOperation normalize } || site.Value[0] != value)
        {
            return false;
        }

        bool isDropped = normalize.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation };
        bool worksInPlace = flow.Compilation.CalleeOf(normalize.TargetMethod).WrittenSlots.Length > 0;
        return isDropped && !worksInPlace;
    }
}
