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
        return flow.Sites.Where(site => site.Value.Contains(lerp.Site.Value)).Any(site => site.Operation switch
        {
            IAssignmentOperation { Target: var target } when mustBeStored && (IsLocal(target) || IsValueParameter(target)) => false,
            IAssignmentOperation { Target: var target } => IsFedBack(target) && Outlives(flow, target, site),
            IInvocationOperation call when site == lerp.Site =>
                call.Arguments.Any(argument => argument.Parameter?.RefKind == RefKind.Out && IsFedBack(argument.Value)),
            IInvocationOperation setter => sources.Exists(source => IsSetBy(site.Value, setter, source)),
            _ => false,
        });

        bool IsFedBack(IOperation target) => IsSource(flow, target, sources) && !Resets.Overwrite(flow, lerp, target);
    }

    /// <summary>Whether the start is an object's position or rotation, which an animation may set anew in each frame.</summary>
    public static bool StartsAtPose(LerpSite lerp) =>
        SourcesOf(lerp.From).Any(source => LibraryLookup.Has(source.Symbol, MemberRole.Position) || IsRotation(source.Symbol));

    /// <summary>A value, and the values that it is read or converted from: <c>m.Rotation.X</c>, <c>m.Rotation</c> and <c>m</c>.</summary>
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

    /// <summary>Whether a call gives another form of a struct, as <c>q.GetEuler()</c> and <c>v.normalized</c> do.</summary>
    private static bool IsConversion(Value call)
    {
        if (call.Operands.Length == 0 || call.Function is not (MathFunction.None or MathFunction.Normalize or MathFunction.Length))
        {
            return false;
        }

        bool isOfStruct = call[0].Type is { IsValueType: true, SpecialType: SpecialType.None };
        return isOfStruct && call.Operands.Skip(1).All(operand => operand.Kind == ValueKind.Constant);
    }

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
    public static bool IsSameState(ISymbol? read, ISymbol written)
    {
        if (SymbolEqualityComparer.Default.Equals(read, written.OriginalDefinition))
        {
            return true;
        }

        bool BothHave(MemberRole role) => LibraryLookup.Has(read, role) && LibraryLookup.Has(written, role);
        bool areRotations = IsRotation(read) && IsRotation(written);
        return areRotations || BothHave(MemberRole.Position) || BothHave(MemberRole.Velocity);
    }

    private static bool IsRotation(ISymbol? member) => LibraryLookup.Has(member, MemberRole.Rotation) || LibraryLookup.HoldsAngles(member);

    /// <summary>Whether a call writes what <paramref name="source"/> read.</summary>
    private static bool IsSetBy(Value call, IInvocationOperation setter, Value source) => source.Kind switch
    {
        ValueKind.Member => MovesSameObject(call, setter, source),
        ValueKind.Call => IsSetterOf(call, setter, source),
        _ => false,
    };

    /// <summary><c>body.MoveRotation(…)</c> writes <c>body.rotation</c>, and the script's own <c>transform.rotation</c> too.</summary>
    private static bool MovesSameObject(Value call, IInvocationOperation setter, Value read) =>
        IsSameState(read.Symbol, setter.TargetMethod) && (read[0] == call[0] || IsInheritedObject(read[0]));

    /// <summary><c>SetFloat("speed", …)</c> writes what <c>GetFloat("speed")</c> reads.</summary>
    private static bool IsSetterOf(Value call, IInvocationOperation setter, Value read)
    {
        string getter = read.Symbol!.Name;
        if (!getter.StartsWith("Get", StringComparison.Ordinal) || setter.TargetMethod.Name != "Set" + getter.Substring("Get".Length))
        {
            return false;
        }

        // The flow engine does not evaluate strings, so such keys are compared as they are written.
        static bool MayBeSame(Value got, Value set) => got == set || got.Kind == ValueKind.Unknown;
        return read.Operands.Zip(call.Operands, MayBeSame).All(same => same) && HasKeysOf(setter, getter);
    }

    /// <summary>Whether an object is one that the script's base class holds for it, as it does <c>transform</c>.</summary>
    private static bool IsInheritedObject(Value owner) =>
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
