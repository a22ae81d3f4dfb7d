using Interp.Analyzers.Facts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.CodeFixes;

/// <summary>
/// Replaces a lerp of two vectors of Euler angles with a slerp of their rotations. That needs the unit and the order of the
/// angles, which are known for Unity and Godot only.
/// </summary>
internal static class EulerSlerp
{
    private const string Title = "Slerp the rotations";

    /// <summary>The only order that Godot's <c>Quaternion.FromEuler</c> takes, and the default of <c>GetEuler</c>.</summary>
    private const string GodotDefaultOrder = "Yxz";

    public static Repair? Plan(FixSite site, MethodFacts facts, AngleLerp blend)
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

        string? slerp = engine.Name switch
        {
            "UnityEngine" => ForUnity(site, blend, sources, from, to, weight),
            "Godot" => ForGodot(site, engine, GodotOrder(facts, sources), from, to, weight),
            _ => null,
        };
        if (slerp is null || Expressions.TypeAt(site, site.Expression, slerp) is null)
        {
            return null;
        }

        return new(Title, editor => Expressions.Respell(editor, site.Expression, _ => slerp));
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

    private static string? ForUnity(
        FixSite site, AngleLerp blend, List<Value> sources, ExpressionSyntax from, ExpressionSyntax to, ExpressionSyntax weight)
    {
        bool isInDegrees = sources.TrueForAll(source => WrappedAngles.EulerTurn(source.Symbol!) == WrappedAngles.Degrees);
        if (!isInDegrees || NameIn(site, blend.Source.ContainingNamespace, "Quaternion") is not { } quaternion)
        {
            return null;
        }

        string slerp = blend.Lerp.Site.Value.Symbol!.Name.Replace("Lerp", "Slerp");
        return $"{quaternion}.{slerp}({quaternion}.Euler({from}), {quaternion}.Euler({to}), {weight}).eulerAngles";
    }

    private static string? ForGodot(
        FixSite site, INamespaceSymbol godot, string? order, ExpressionSyntax from, ExpressionSyntax to, ExpressionSyntax weight)
    {
        if (order is null)
        {
            return null;
        }

        if (order == GodotDefaultOrder)
        {
            string? quaternion = NameIn(site, godot, "Quaternion");
            return $"{quaternion}.FromEuler({from}).Slerp({quaternion}.FromEuler({to}), {weight}).GetEuler()";
        }

        string written = $"{NameIn(site, godot, "EulerOrder")}.{order}";
        string Rotation(ExpressionSyntax angles) => $"{NameIn(site, godot, "Basis")}.FromEuler({angles}, {written}).GetRotationQuaternion()";
        return $"{Rotation(from)}.Slerp({Rotation(to)}, {weight}).GetEuler({written})";
    }

    /// <summary>The name of the <c>EulerOrder</c> that every source is read in; null if they differ or it is no constant.</summary>
    private static string? GodotOrder(MethodFacts facts, List<Value> sources)
    {
        List<string?> orders = [.. sources.Select(source => OrderOf(facts.SiteOf(source)?.Operation)).Distinct()];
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
