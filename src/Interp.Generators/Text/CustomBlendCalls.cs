using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Spells the calls of a member's <c>[InterpolateWith]</c> method.</summary>
internal static class CustomBlendCalls
{
    public static string Blend(CustomBlendPart custom, Endpoints ends, TargetModel target)
    {
        // A float is cast, so that the call binds to the same overload as in a walk.
        string t = ends.Time == Number.Single && custom.Time == Number.Double ? "(double)t" : ends.SteppingTimeAs(custom.Time);
        return Unshared(custom, Invoke(custom, ends, t), ends, target);
    }

    /// <summary>The operation says whether to call the method, and at which t. That goes into the local <paramref name="share"/>.</summary>
    public static string Walk(CustomBlendPart custom, Endpoints ends, string share, TargetModel target)
    {
        string value = $"{RuntimeNames.Members}.TimeForInterpolateWith(ref operation, t) is double {share}"
            + SourceWriter.Indented($"? {Invoke(custom, ends, NarrowTime(share, custom.Time))}\n: {ends.SteppedEnd}");
        return Unshared(custom, value, ends, target, $"isKept: {RuntimeNames.Members}.BuildsResult(ref operation)");
    }

    private static string Invoke(CustomBlendPart custom, Endpoints ends, string t) =>
        custom.TakesOwner ? Call(custom.Method, ends.Owner.A, ends.Owner.B, t) : Call(custom.Method, ends.A, ends.B, t);

    /// <summary>The user's method may return one of its arguments, so a collection or an object is copied if it does.</summary>
    private static string Unshared(CustomBlendPart custom, string value, Endpoints ends, TargetModel target, params string[] options)
    {
        if (custom.Copier is not { } copier)
        {
            return value;
        }

        string unshared = $"{RuntimeNames.Destinations}.Unshared<{custom.TypeName}, {PartCalls.TypeOf(copier, target)}>";
        return Call(unshared, [value, ends.A, ends.B, .. options]);
    }
}
