using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Interp.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.CodeFixes.Angles;

/// <summary>
/// Replaces a lerp of two vectors of Euler angles with a slerp of their rotations. That needs the unit and the order of the
/// angles, which <see cref="KnownLibraries"/> gives for some engines.
/// </summary>
internal static class EulerSlerp
{
    private const string Title = "Slerp the rotations";

    public static Repair? Plan(FixSite site, MethodFlow flow, AngleLerp blend)
    {
        List<Value> sources = [.. new[] { blend.Lerp.From, blend.Lerp.To }.SelectMany(end => end.Parts()).Where(WrappedAngles.IsEulerVector)];
        if (!FollowsEnginesConvention(blend, sources) || Operands(site) is not { } operands)
        {
            return null;
        }

        EulerOrders? orders = LibraryLookup.LibraryOf(blend.Source).EulerOrders;
        IFieldSymbol? order = orders is null ? null : SharedOrder(flow, sources, orders);
        string? slerp = orders is null || order?.Name == orders.Default
            ? InDefaultOrder(site, blend, operands)
            : InOrder(site, blend, operands, order);
        if (slerp is null || Expressions.TypeAt(site, site.Expression, slerp) is null)
        {
            return null;
        }

        return new(Title, editor => Expressions.Replace(editor, site.Expression, _ => slerp));
    }

    private static bool FollowsEnginesConvention(AngleLerp blend, List<Value> sources)
    {
        bool IsOfEngine(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol?.ContainingNamespace, blend.Source.ContainingNamespace);
        double? turn = LibraryLookup.LibraryOf(blend.Source).Turn;

        // Any other Lerp may ease or clamp its weight, and a scaled or negated end is in another convention.
        Value lerp = blend.Lerp.Site.Value;
        bool isEngineLerp = lerp is { Kind: ValueKind.Call, Symbol.ContainingType: { Name: "Vector3" } owner } && IsOfEngine(owner);
        bool hasUnchangedEnd = sources.Contains(blend.Lerp.From) || sources.Contains(blend.Lerp.To);
        bool areInItsUnit = sources.TrueForAll(source => IsOfEngine(source.Symbol) && LibraryLookup.TurnOf(source.Symbol!) == turn);
        return isEngineLerp && hasUnchangedEnd && areInItsUnit;
    }

    /// <summary>Null if named arguments are out of order, since the slerp would evaluate them in another.</summary>
    private static LerpOperands? Operands(FixSite site)
    {
        if (CallOperands.At(site, 0) is not { } from || CallOperands.At(site, 1) is not { } to || CallOperands.At(site, 2) is not { } weight)
        {
            return null;
        }

        return from.SpanStart < to.SpanStart && to.SpanStart < weight.SpanStart ? new(from, to, weight) : null;
    }

    private static string? InDefaultOrder(FixSite site, AngleLerp blend, LerpOperands operands)
    {
        Library library = LibraryLookup.LibraryOf(blend.Source);
        if (library.FromEulerMethod is null || EngineType(site, blend, "Quaternion") is not { } quaternion)
        {
            return null;
        }

        string Rotation(ExpressionSyntax angles) => $"{quaternion}.{library.FromEulerMethod}({angles})";
        ISymbol lerp = blend.Lerp.Site.Value.Symbol!;
        string method = lerp.Name.Replace("Lerp", "Slerp");
        return lerp.IsStatic
            ? $"{quaternion}.{method}({Rotation(operands.From)}, {Rotation(operands.To)}, {operands.Weight}).{library.ToEulerCode}"
            : $"{Rotation(operands.From)}.{method}({Rotation(operands.To)}, {operands.Weight}).{library.ToEulerCode}";
    }

    /// <summary>A quaternion's factory takes the default order only, so any other goes through the type whose factory takes one.</summary>
    private static string? InOrder(FixSite site, AngleLerp blend, LerpOperands operands, IFieldSymbol? order)
    {
        Library library = LibraryLookup.LibraryOf(blend.Source);
        EulerOrders orders = library.EulerOrders!;
        if (order is null || EngineType(site, blend, orders.FactoryType) is not { } factory)
        {
            return null;
        }

        string written = $"{site.NameOf(order.ContainingType)}.{order.Name}";
        string Rotation(ExpressionSyntax angles) => $"{factory}.{library.FromEulerMethod}({angles}, {written}).{orders.ToQuaternionMethod}()";
        return $"{Rotation(operands.From)}.Slerp({Rotation(operands.To)}, {operands.Weight}).{orders.ToEulerMethod}({written})";
    }

    /// <summary>The order that every source is read in; null if they differ or it is no constant.</summary>
    private static IFieldSymbol? SharedOrder(MethodFlow flow, List<Value> sources, EulerOrders orders)
    {
        List<IFieldSymbol?> read = [.. sources.Select(source => OrderOf(flow.SiteOf(source)?.Operation, orders))];
        return read.TrueForAll(order => SymbolEqualityComparer.Default.Equals(order, read[0])) ? read[0] : null;
    }

    private static IFieldSymbol? OrderOf(IOperation? source, EulerOrders orders)
    {
        if (source is not IInvocationOperation { Arguments.Length: 1 } call || call.TargetMethod.Name != orders.ToEulerMethod)
        {
            return null;
        }

        if (call.Arguments[0] is not { Parameter.Type: { } enumeration, Value.ConstantValue: { HasValue: true } order })
        {
            return null;
        }

        return enumeration.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, order.Value));
    }

    private static string? EngineType(FixSite site, AngleLerp blend, string name) =>
        blend.Source.ContainingNamespace.GetTypeMembers(name).FirstOrDefault() is { } found ? site.NameOf(found) : null;

    private sealed record LerpOperands(ExpressionSyntax From, ExpressionSyntax To, ExpressionSyntax Weight);
}
