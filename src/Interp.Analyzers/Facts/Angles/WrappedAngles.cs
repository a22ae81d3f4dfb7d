using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Facts.Ranges;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Facts.Angles;

/// <summary>
/// A linear blend with an end that comes from <paramref name="Source"/>, which jumps by <paramref name="Period"/>, if that
/// is known.
/// </summary>
internal sealed record AngleLerp(LerpSite Lerp, ISymbol Source, double? Period);

/// <summary>Finds the linear blends of angles that wrap: Euler angles, headings and longitudes.</summary>
internal static class WrappedAngles
{
    public static IEnumerable<AngleLerp> In(MethodFlow flow) => LerpSite.In(flow)
        .Where(lerp => lerp is { IsLinear: true, Site: { IsInvalid: false, Value.IsQuaternion: false } })
        .Where(lerp => !IsUnwrapped(lerp))
        .Select(lerp => Of(flow, lerp, lerp.To) ?? Of(flow, lerp, lerp.From) ?? OfStoredLongitude(flow, lerp))
        .OfType<AngleLerp>()
        .Where(blend => !MayWrapForItself(flow, blend.Lerp))
        .GroupBy(blend => blend.Lerp.Site, (_, blends) => blends.First());

    /// <summary>Whether a value is three Euler angles that are read from a rotation.</summary>
    public static bool IsEulerVector(Value value) =>
        value is { Kind: ValueKind.Member or ValueKind.Call, Shape.Dimension: 3, Symbol: { } euler }
        && (IsDecomposition(euler) || LibraryLookup.HoldsAngles(euler));

    /// <summary>Whether a member gives an angle that wraps.</summary>
    public static bool IsSource(ISymbol member) => MathNames.Named(member.Name) == MathFunction.Atan2
        || IsDecomposition(member)
        || LibraryLookup.HoldsAngles(member)
        || IsLongitude(member);

    private static AngleLerp? Of(MethodFlow flow, LerpSite lerp, Value end)
    {
        // After "if (moving) heading = Atan2(y, x);", the heading is that angle from this call or from an earlier one.
        if (end.Kind == ValueKind.Choice)
        {
            Value[] computed = [.. end.Operands.Skip(1).Where(branch => branch.Kind is not (ValueKind.Member or ValueKind.Input))];
            return computed.Length == 1 ? Of(flow, lerp, computed[0]) : null;
        }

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
            { Symbol: { } stored } when LibraryLookup.Has(stored, MemberRole.StoredAngles) && StaysWithinHalfTurn(flow, lerp, stored) => null,
            { Symbol: { } member } when IsEulerVector(source) || LibraryLookup.HoldsAngles(member) =>
                new(lerp, member, LibraryLookup.TurnOf(member) * scale),
            { Symbol: { } place } when IsLongitude(place) && NumberTypes.IsReal(source.Type) => new(lerp, place, null),
            _ => null,
        };
    }

    /// <summary>
    /// <c>ship.Longitude = Lerp(from[1], to[1], t)</c> blends the longitudes of two places. Other ends, such as the edges of a
    /// map, may be meant to span the whole way between them.
    /// </summary>
    private static AngleLerp? OfStoredLongitude(MethodFlow flow, LerpSite lerp)
    {
        if (!AreSameMemberOfTwoObjects(lerp.From, lerp.To) || !NumberTypes.IsReal(lerp.Site.Value.Type))
        {
            return null;
        }

        ISymbol? longitude = flow.Exits
            .Where(exit => exit.Kind == ExitKind.Store && exit.Value == lerp.Site.Value)
            .Select(exit => exit.Target)
            .FirstOrDefault(target => target is not null && IsLongitude(target));
        return longitude is null ? null : new(lerp, longitude, Period: null);
    }

    private static bool AreSameMemberOfTwoObjects(Value from, Value to)
    {
        if (from.Kind != ValueKind.Member || to.Kind != ValueKind.Member || from[0] == to[0])
        {
            return false;
        }

        return SymbolEqualityComparer.Default.Equals(from.Symbol, to.Symbol) && from.Operands.Skip(1).SequenceEqual(to.Operands.Skip(1));
    }

    /// <summary>A longitude jumps at the date line. It may be in degrees or in radians.</summary>
    public static bool IsLongitude(ISymbol member) => Words.Has(member, "longitude") && !Words.Has(member, "min", "max", "delta");

    /// <summary>An angle that is only ever moved toward a small tilt, as a camera's roll is, never gets to the wrap.</summary>
    private static bool StaysWithinHalfTurn(MethodFlow flow, LerpSite lerp, ISymbol stored)
    {
        Interval halfTurn = Interval.Within(LibraryLookup.TurnOf(stored)!.Value / 2);
        bool IsSmall(Value part) =>
            RangeQuery.Of(flow, part, lerp.Site.Conditions) is var range && range != halfTurn && range.IsWithin(halfTurn);
        return lerp.To.Shape is { } shape ? flow.Values.Components(lerp.To, shape.Dimension).All(IsSmall) : IsSmall(lerp.To);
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

    /// <summary>Whether a value is never negative. With such an argument Atan2 covers half a turn, and never jumps.</summary>
    private static bool IsNeverNegative(Value value) =>
        value.Function is MathFunction.Sqrt or MathFunction.Length or MathFunction.Distance or MathFunction.Abs
            || value is { Kind: ValueKind.Constant, Number: > 0 };

    /// <summary>Whether one end is worked out from the other, or the two are compared first.</summary>
    private static bool IsUnwrapped(LerpSite lerp)
    {
        bool ReadsBothEnds(Value value) => value.Contains(lerp.From) && value.Contains(lerp.To);
        bool IsOffset(Value part) =>
            part.Kind is ValueKind.Add or ValueKind.Subtract && part.Operands.Any(operand => operand.Kind == ValueKind.Constant);
        bool IsAdjusted(Value end) =>
            end.Kind is ValueKind.Choice or ValueKind.Loop && end.Parts().Concat(end.BackEdgeValue?.Parts() ?? []).Any(IsOffset);

        Value[] ends = [lerp.From, lerp.To];
        return ends.Concat(lerp.Site.Conditions).Any(ReadsBothEnds) || ends.Any(IsAdjusted);
    }

    /// <summary>A project's own Lerp may be an angle lerp, as on a class called <c>Angles</c>.</summary>
    private static bool MayWrapForItself(MethodFlow flow, LerpSite lerp)
    {
        Value call = lerp.Site.Value;
        if (call.Kind != ValueKind.Call)
        {
            return false;
        }

        bool ComparesEnds(Value part) => part.Kind is ValueKind.Less or ValueKind.Unknown && part.Contains(lerp.From) && part.Contains(lerp.To);
        return Words.Has(call.Symbol?.ContainingType, "angle*") || flow.LookInside(call)?.Parts().Any(ComparesEnds) == true;
    }
}
