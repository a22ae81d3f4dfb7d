using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>
/// A linear blend with an end that comes from <paramref name="Source"/>, which jumps by <paramref name="Period"/>, if that
/// is known.
/// </summary>
internal sealed record AngleLerp(LerpSite Lerp, ISymbol Source, double? Period);

/// <summary>Finds the linear blends of Euler angles and of Atan2 results.</summary>
internal static class WrappedAngles
{
    public static IEnumerable<AngleLerp> In(MethodFlow flow) => LerpSite.In(flow)
        .Where(lerp => lerp.IsLinear && !lerp.Site.Value.IsQuaternion && !IsUnwrapped(lerp))
        .Select(lerp => Of(flow, lerp, lerp.To) ?? Of(flow, lerp, lerp.From))
        .OfType<AngleLerp>()
        .Where(blend => !MayWrapForItself(flow, blend.Lerp))
        .GroupBy(blend => blend.Lerp.Site, (_, blends) => blends.First());

    /// <summary>Whether a value is three Euler angles that are read from a rotation.</summary>
    public static bool IsEulerVector(Value value) =>
        value is { Kind: ValueKind.Member or ValueKind.Call, Shape.Dimension: 3, Symbol: { } euler }
        && IsDecomposition(euler);

    /// <summary>Whether a member gives an angle that wraps.</summary>
    public static bool IsSource(ISymbol member) => MathNames.Named(member.Name) == MathFunction.Atan2 || IsDecomposition(member);

    private static AngleLerp? Of(MethodFlow flow, LerpSite lerp, Value end)
    {
        // An angle stays wrapped when it is scaled to degrees, or has an offset added.
        if (Sums.TermsOf(end).Where(term => term.Factors.Length > 0).ToArray() is not { Length: 1 } terms || terms[0].Factors.Length != 1)
        {
            return null;
        }

        Value angle = terms[0].Factors[0];
        Value source = angle.Kind == ValueKind.Component ? angle[0] : angle;
        double scale = Math.Abs(terms[0].Coefficient);
        return source switch
        {
            { Function: MathFunction.Atan2, Symbol: { } atan2 } when !source.Operands.Any(IsNeverNegative) =>
                new(lerp, atan2, GivesRadians(flow, source) ? Library.Radians * scale : null),
            { Symbol: { } euler } when IsEulerVector(source) => new(lerp, euler, LibraryLookup.TurnOf(euler) * scale),
            _ => null,
        };
    }

    /// <summary>A project's own Atan2 may give degrees, unless it only passes on a library's.</summary>
    private static bool GivesRadians(MethodFlow flow, Value atan2) =>
        atan2.Symbol!.DeclaringSyntaxReferences.IsEmpty
        || flow.LookInside(atan2) is { Function: MathFunction.Atan2, Symbol.DeclaringSyntaxReferences.IsEmpty: true };

    /// <summary>
    /// A field of Euler angles holds what its author put there, which may be several turns; one worked out from a rotation
    /// wraps.
    /// </summary>
    private static bool IsDecomposition(ISymbol member) => Words.Has(member, "euler*") && member switch
    {
        IMethodSymbol method => method.Parameters.Select(parameter => parameter.Type).Append(method.ContainingType).Any(IsRotation),
        IPropertySymbol => member.DeclaringSyntaxReferences.IsEmpty || IsRotation(member.ContainingType),
        _ => false,
    };

    private static bool IsRotation(ITypeSymbol type) =>
        QuaternionTypes.Contains(type) || Words.Has(type, "basis", "matrix");

    /// <summary>With such an argument Atan2 covers half a turn, and never jumps.</summary>
    private static bool IsNeverNegative(Value value) =>
        value.Function is MathFunction.Sqrt or MathFunction.Length or MathFunction.Distance or MathFunction.Abs
            || value is { Kind: ValueKind.Constant, Number: > 0 };

    /// <summary>Whether one end is worked out from the other, or the two are compared first.</summary>
    private static bool IsUnwrapped(LerpSite lerp)
    {
        bool Relates(Value value) => value.Contains(lerp.From) && value.Contains(lerp.To);
        bool IsOffset(Value part) =>
            part.Kind is ValueKind.Add or ValueKind.Subtract && part.Operands.Any(operand => operand.Kind == ValueKind.Constant);
        bool IsAdjusted(Value end) =>
            end.Kind is ValueKind.Choice or ValueKind.Loop && end.Parts().Concat(end.BackEdgeValue?.Parts() ?? []).Any(IsOffset);

        return Relates(lerp.From) || Relates(lerp.To) || lerp.Site.Conditions.Any(Relates) || IsAdjusted(lerp.From) || IsAdjusted(lerp.To);
    }

    /// <summary>A project's own Lerp may be an angle lerp, as on a class called <c>Angles</c>.</summary>
    private static bool MayWrapForItself(MethodFlow flow, LerpSite lerp) =>
        lerp.Site.Value.Kind == ValueKind.Call
        && (Words.Has(lerp.Site.Value.Symbol?.ContainingType, "angle*")
            || flow.LookInside(lerp.Site.Value)?.Parts().Any(
                part => part.Kind is ValueKind.Less or ValueKind.Unknown && part.Contains(lerp.From) && part.Contains(lerp.To)) == true);
}
