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
        INamespaceSymbol engine = blend.Source.ContainingNamespace;
        List<Value> sources = [.. new[] { blend.Lerp.From, blend.Lerp.To }.SelectMany(end => end.Parts()).Where(WrappedAngles.IsEulerVector)];

        // Any other Lerp may ease or clamp its weight, and a scaled or negated end is in another convention.
        bool isEngineLerp = blend.Lerp.Site.Value is { Kind: ValueKind.Call, Symbol.ContainingType: { Name: "Vector3" } owner }
            && SymbolEqualityComparer.Default.Equals(owner.ContainingNamespace, engine);
        bool hasPlainEnd = sources.Contains(blend.Lerp.From) || sources.Contains(blend.Lerp.To);
        bool hasOneEngine = sources.TrueForAll(source => SymbolEqualityComparer.Default.Equals(source.Symbol!.ContainingNamespace, engine));
        if (!isEngineLerp || !hasPlainEnd || !hasOneEngine || Operands(site) is not var (from, to, weight))
        {
            return null;
        }

        Library library = LibraryLookup.LibraryOf(blend.Source);
        bool isInItsUnit = sources.TrueForAll(source => LibraryLookup.TurnOf(source.Symbol!) == library.Turn);
        if (!isInItsUnit || library.FromEulerMethod is null || NameIn(site, engine, "Quaternion") is not { } quaternion)
        {
            return null;
        }

        string Rotation(ExpressionSyntax angles) => $"{quaternion}.{library.FromEulerMethod}({angles})";
        string? order = library.DefaultEulerOrder is null ? null : SharedOrder(flow, sources);
        string method = blend.Lerp.Site.Value.Symbol!.Name.Replace("Lerp", "Slerp");
        string? slerp = blend.Lerp.Site.Value.Symbol.IsStatic
            ? $"{quaternion}.{method}({Rotation(from)}, {Rotation(to)}, {weight}).{library.ToEulerCode}"
            : $"{Rotation(from)}.{method}({Rotation(to)}, {weight}).{library.ToEulerCode}";
        if (order != library.DefaultEulerOrder)
        {
            slerp = order is null ? null : InOrder(site, engine, order, from, to, weight);
        }

        if (slerp is null || Expressions.TypeAt(site, site.Expression, slerp) is null)
        {
            return null;
        }

        return new(Title, editor => Expressions.Replace(editor, site.Expression, _ => slerp));
    }

    /// <summary>Null if named arguments are out of order, since the slerp would evaluate them in another.</summary>
    private static (ExpressionSyntax From, ExpressionSyntax To, ExpressionSyntax Weight)? Operands(FixSite site)
    {
        if (CallOperands.At(site, 0) is not { } from || CallOperands.At(site, 1) is not { } to || CallOperands.At(site, 2) is not { } weight)
        {
            return null;
        }

        return from.SpanStart < to.SpanStart && to.SpanStart < weight.SpanStart ? (from, to, weight) : null;
    }

    /// <summary>A quaternion's factory takes the default order only, so any other goes through a <c>Basis</c>.</summary>
    private static string InOrder(
        FixSite site, INamespaceSymbol engine, string order, ExpressionSyntax from, ExpressionSyntax to, ExpressionSyntax weight)
    {
        string written = $"{NameIn(site, engine, "EulerOrder")}.{order}";
        string Rotation(ExpressionSyntax angles) => $"{NameIn(site, engine, "Basis")}.FromEuler({angles}, {written}).GetRotationQuaternion()";
        return $"{Rotation(from)}.Slerp({Rotation(to)}, {weight}).GetEuler({written})";
    }

    /// <summary>The name of the <c>EulerOrder</c> that every source is read in; null if they differ or it is no constant.</summary>
    private static string? SharedOrder(MethodFlow flow, List<Value> sources)
    {
        List<string?> orders = [.. sources.Select(source => OrderOf(flow.SiteOf(source)?.Operation)).Distinct()];
        return orders.Count == 1 ? orders[0] : null;
    }

    private static string? OrderOf(IOperation? source)
    {
        if (source is not IInvocationOperation { TargetMethod.Name: "GetEuler", Arguments.Length: 1 } call
            || call.Arguments[0] is not { Parameter.Type: { } orders, Value.ConstantValue: { HasValue: true } order })
        {
            return null;
        }

        return orders.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, order.Value))?.Name;
    }

    private static string? NameIn(FixSite site, INamespaceSymbol engine, string type) =>
        engine.GetTypeMembers(type).FirstOrDefault() is { } found ? site.NameOf(found) : null;
}
