using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.Expressions;

namespace Interp.Generators.Text;

/// <summary>Spells the calls of a member's <c>[InterpolateWith]</c> method.</summary>
internal static class RuleCalls
{
    public static string Blend(RulePart rule, Ends ends, TargetModel target)
    {
        // A float is cast, so that the call binds to the same overload as in a walk.
        string t = ends.Time == Number.Single && rule.Time == Number.Double ? "(double)t" : ends.SteppingTimeAs(rule.Time);
        return Unshared(rule, Invoke(rule, ends, t), ends, target);
    }

    /// <summary>The operation says whether to call the method, and at which t. That goes into the local <paramref name="share"/>.</summary>
    public static string Walk(RulePart rule, Ends ends, string share, TargetModel target)
    {
        string value = $"{Names.Members}.ShareForRule(ref operation, t) is double {share}"
            + SourceWriter.Indented($"? {Invoke(rule, ends, Narrow(share, rule.Time))}\n: {ends.Select(InterpolationKind.Step)}");
        return Unshared(rule, value, ends, target, $"isKept: {Names.Members}.BuildsResult(ref operation)");
    }

    private static string Invoke(RulePart rule, Ends ends, string t) =>
        rule.TakesOwner ? Call(rule.Method, ends.Owner.A, ends.Owner.B, t) : Call(rule.Method, ends.A, ends.B, t);

    private static string Unshared(RulePart rule, string value, Ends ends, TargetModel target, params string[] options) => rule.Copier is { } copier
        ? Call($"{Names.Destinations}.Unshared<{rule.TypeName}, {PartCalls.TypeOf(copier, target)}>", [value, ends.A, ends.B, .. options])
        : value;
}
