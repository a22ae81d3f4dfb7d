using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Tells whether the result of a lerp goes back to where its start came from.</summary>
internal static class Feedback
{
    /// <summary>Whether some write or call puts the result back.</summary>
    /// <param name="flow">The member that holds the lerp.</param>
    /// <param name="lerp">The lerp.</param>
    /// <param name="mustBeStored">Whether a local or a parameter that is fed back does not count, as in a solver's loop.</param>
    public static bool IsIn(MethodFlow flow, LerpSite lerp, bool mustBeStored)
    {
        List<Value> sources = [.. SourcesOf(lerp.From)];
        return flow.Sites.Any(site => site.Value.Contains(lerp.Site.Value) && site.Operation switch
        {
            IAssignmentOperation assignment when mustBeStored && (IsLocal(assignment.Target) || IsValueParameter(assignment.Target)) => false,
            IAssignmentOperation assignment => IsSource(flow, assignment.Target, sources) && Outlives(flow, assignment.Target, site),
            IInvocationOperation call when site == lerp.Site =>
                call.Arguments.Any(argument => argument.Parameter?.RefKind == RefKind.Out && IsSource(flow, argument.Value, sources)),
            IInvocationOperation setter => sources.Exists(source => IsSetBy(site.Value, setter, source)),
            _ => false,
        });
    }

    /// <summary>Whether the start is an object's position or rotation, which an animation may set anew in each frame.</summary>
    public static bool StartsAtPose(LerpSite lerp) =>
        SourcesOf(lerp.From).Any(source => LibraryLookup.Has(source.Symbol, MemberRole.Position) || IsRotation(source.Symbol));

    /// <summary>A value, and each that it is a part or another form of: <c>m.Rotation.X</c> leads to <c>m</c>.</summary>
    private static IEnumerable<Value> SourcesOf(Value start)
    {
        HashSet<Value> seen = [start];
        Queue<Value> pending = new([start]);
        while (pending.Count > 0)
        {
            Value value = pending.Dequeue();
            yield return value;
            foreach (Value source in DirectSourcesOf(value).Where(source => source.Kind != ValueKind.Constant && seen.Add(source)))
            {
                pending.Enqueue(source);
            }
        }
    }

    private static IEnumerable<Value> DirectSourcesOf(Value value) => value.Kind switch
    {
        ValueKind.Component or ValueKind.Tuple => value.Operands,
        ValueKind.Choice => value.Operands.Skip(1),
        ValueKind.Member when value[0].Type is { IsValueType: true } => [value[0]],
        ValueKind.Call when IsConversion(value) => [value[0]],
        _ => [],
    };

    private static bool IsConversion(Value call) =>
        call.Function is MathFunction.None or MathFunction.Normalize or MathFunction.Length
        && call.Operands.Length > 0
        && call[0].Type is { IsValueType: true, SpecialType: SpecialType.None }
        && call.Operands.Skip(1).All(operand => operand.Kind == ValueKind.Constant);

    private static bool IsSource(MethodFlow flow, IOperation place, List<Value> sources)
    {
        if (flow.Sites.Any(read => sources.Contains(read.Value) && SyntaxFactory.AreEquivalent(read.Syntax, place.Syntax)))
        {
            return true;
        }

        // The owners of members have no site, so "transform.position" is found in "transform.position.x" by its text.
        return place is IMemberReferenceOperation written
            && sources.Exists(source => IsSameState(source.Symbol, written.Member) && HasOwner(flow, sources, source, written));
    }

    private static bool HasOwner(MethodFlow flow, List<Value> sources, Value source, IMemberReferenceOperation written)
    {
        if (written.Instance is null or IInstanceReferenceOperation)
        {
            return source.Operands.Length == 0 || IsThis(source[0]);
        }

        bool StartsAtOwner(SyntaxNode read) => read.DescendantNodesAndSelf().OfType<MemberAccessExpressionSyntax>().Any(access =>
            access.Name.Identifier.ValueText == source.Symbol!.Name
                && SyntaxFactory.AreEquivalent(access.Expression, written.Instance.Syntax));
        return flow.Sites.Any(read => sources.Contains(read.Value) && StartsAtOwner(read.Syntax));
    }

    /// <summary>Whether a value is <c>this</c>, whatever has been stored in it since.</summary>
    private static bool IsThis(Value owner) => owner.Kind switch
    {
        ValueKind.Input => owner.Symbol is null,
        ValueKind.With or ValueKind.Loop or ValueKind.Call => owner.Operands.Length > 0 && IsThis(owner[0]),
        _ => false,
    };

    /// <summary>Whether two members are one, or are two views of an object's position, velocity or rotation.</summary>
    private static bool IsSameState(ISymbol? read, ISymbol written) =>
        SymbolEqualityComparer.Default.Equals(read, written.OriginalDefinition)
        || (LibraryLookup.Has(read, MemberRole.Position) && LibraryLookup.Has(written, MemberRole.Position))
        || (LibraryLookup.Has(read, MemberRole.Velocity) && LibraryLookup.Has(written, MemberRole.Velocity))
        || (IsRotation(read) && IsRotation(written));

    private static bool IsRotation(ISymbol? member) => LibraryLookup.Has(member, MemberRole.Rotation)
        || LibraryLookup.Has(member, MemberRole.WrappedAngles)
        || LibraryLookup.Has(member, MemberRole.StoredAngles);

    /// <summary>Whether a call is <c>SetX(key, …)</c> for a <c>GetX(key)</c>, or moves a body to its script's new pose.</summary>
    private static bool IsSetBy(Value call, IInvocationOperation setter, Value source)
    {
        if (source.Kind != ValueKind.Call || !source.Symbol!.Name.StartsWith("Get", StringComparison.Ordinal))
        {
            return source.Kind == ValueKind.Member
                && IsSameState(source.Symbol, setter.TargetMethod)
                && (source[0] == call[0] || IsOwnPart(source[0]));
        }

        // A string is no value that the flow knows, so such keys are compared as they are written.
        bool IsSameInput(Value read, Value written) => read == written || read.Kind == ValueKind.Unknown;
        return setter.TargetMethod.Name == "Set" + source.Symbol.Name.Substring("Get".Length)
            && source.Operands.Zip(call.Operands, IsSameInput).All(same => same)
            && HasKeysOf(setter, source.Symbol.Name);
    }

    /// <summary>Whether an object is one that the script's base class holds for it, as it does <c>transform</c>.</summary>
    private static bool IsOwnPart(Value owner) =>
        owner is { Kind: ValueKind.Member, Symbol.DeclaringSyntaxReferences.IsEmpty: true } && IsThis(owner[0]);

    private static bool HasKeysOf(IInvocationOperation setter, string getter) =>
        MemberBodies.Around(setter.Syntax)!.DescendantNodes().OfType<InvocationExpressionSyntax>().Any(read =>
            read.Expression.GetLastToken().ValueText == getter
            && read.ArgumentList.Arguments.Zip(setter.Arguments, (key, given) => SyntaxFactory.AreEquivalent(key, given.Syntax))
                .All(same => same));

    /// <summary>A local carries a value to the next frame only around a loop, or by being stored or returned.</summary>
    private static bool Outlives(MethodFlow flow, IOperation target, Site assignment) =>
        !IsLocal(target)
        || assignment.Value.Parts().Any(part => part.Kind == ValueKind.Loop)
        || flow.Exits.Any(exit => exit.Value.Contains(assignment.Value));

    private static bool IsLocal(IOperation place) =>
        place is ILocalReferenceOperation
            || (place is IFieldReferenceOperation { Instance: { Type.IsValueType: true } owner } && IsLocal(owner));

    private static bool IsValueParameter(IOperation place) => place is IParameterReferenceOperation { Parameter.RefKind: RefKind.None };
}
