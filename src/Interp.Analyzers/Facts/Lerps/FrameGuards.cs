using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>Recognises the tests and loops that make code in a per-frame method run at some other rate.</summary>
internal static class FrameGuards
{
    /// <summary>The cadence that the conditions of a site give it; null if it runs as often as its method.</summary>
    public static Cadence? CadenceOf(MethodFlow flow, Site site)
    {
        if (IsInFixedStepLoop(flow, site))
        {
            return Cadence.FixedStep;
        }

        bool isOccasional = site.Conditions.Where(IsTest)
            .Any(test => IsOneFrameEvent(test) || IsEveryFewFrames(flow, test) || IsClearedByGuardedCode(flow, site, test));
        return isOccasional ? Cadence.Occasional : null;
    }

    /// <summary>The flow engine also notes among the conditions that each call has returned.</summary>
    public static bool IsTest(Value condition) => condition.Kind != ValueKind.Returned;

    /// <summary>Whether <paramref name="other"/> runs in every frame in which <paramref name="site"/> does.</summary>
    public static bool AlwaysRunsWith(Site other, Site site) =>
        IsInSameFrame(other, site) && other.Conditions.Where(IsTest).All(site.Conditions.Contains);

    /// <summary>A coroutine's loop goes round once a frame, and what stands outside it runs only once.</summary>
    public static bool IsInSameFrame(Site other, Site site) =>
        SymbolEqualityComparer.Default.Equals(other.Function, site.Function)
        && site.Syntax.Ancestors().Where(Cadences.Waits).All(loop => loop.Contains(other.Syntax));

    private static bool IsOneFrameEvent(Value test) => test.Kind switch
    {
        ValueKind.And => test.Operands.Any(IsOneFrameEvent),
        ValueKind.Or => test.Operands.All(IsOneFrameEvent),
        _ => LibraryLookup.Has(test.Symbol, MemberRole.OneFrameEvent),
    };

    /// <summary><c>if (frame % 10 == 0)</c>.</summary>
    private static bool IsEveryFewFrames(MethodFlow flow, Value test) => test.Kind == ValueKind.Equal && flow.Sites.Any(site =>
        site.Operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder } && test.Operands.Contains(site.Value));

    /// <summary><c>while (lag >= step) { …; lag -= step; }</c>, or a loop whose count is worked out from the frame time.</summary>
    private static bool IsInFixedStepLoop(MethodFlow flow, Site site)
    {
        foreach (SyntaxNode loop in site.Syntax.Ancestors())
        {
            if (ConditionOf(loop) is not { } condition || Cadences.Waits(loop))
            {
                continue;
            }

            List<Value> tested = [.. flow.Sites.Where(part => condition.Contains(part.Syntax)).SelectMany(part => InputsOf(part.Value))];
            bool usesUpTime = WritesTo(flow, tested).Any(write => loop.Contains(write.Syntax) && IsFixedStep(write));
            if (usesUpTime || tested.Exists(IsFrameTime))
            {
                return true;
            }
        }

        return false;
    }

    private static ExpressionSyntax? ConditionOf(SyntaxNode loop) => loop switch
    {
        WhileStatementSyntax statement => statement.Condition,
        DoStatementSyntax statement => statement.Condition,
        ForStatementSyntax statement => statement.Condition,
        _ => null,
    };

    /// <summary>Whether the test fails in the next frame, as in <c>if (hit) { …; hit = false; }</c> or with a timer that restarts.</summary>
    private static bool IsClearedByGuardedCode(MethodFlow flow, Site site, Value test)
    {
        List<Value> tested = [.. InputsOf(test)];
        return WritesTo(flow, tested)
            .Where(write => AlwaysRunsWith(write, site) && !write.Value.Contains(site.Value))
            .Any(write => IsRestart(write, tested) || IsFixedStep(write) || UsesUpOne(write));
    }

    /// <summary><c>hits--</c> or <c>hits -= 1</c>, after which the code has run once for each event that was counted.</summary>
    private static bool UsesUpOne(Site write) =>
        NumberTypes.IsInteger(write.Operation.Type)
        && write.Operation is { Kind: OperationKind.Decrement } or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract };

    /// <summary><c>timer = 0</c>, <c>next = Time.time + 1</c>, or <c>last = state</c> behind a test of the two.</summary>
    private static bool IsRestart(Site write, List<Value> tested)
    {
        if (write.Operation is not ISimpleAssignmentOperation)
        {
            return false;
        }

        bool readsClock = InputsOf(write.Value).Any(input => LibraryLookup.Has(input.Symbol, MemberRole.Clock));
        return write.Value.Kind == ValueKind.Constant || readsClock || tested.Contains(write.Value);
    }

    /// <summary><c>lag -= step</c>, but not a countdown by the frame time, which goes on in every frame.</summary>
    private static bool IsFixedStep(Site write) =>
        write is { Operation: ICompoundAssignmentOperation, Value.Kind: ValueKind.Add or ValueKind.Subtract }
        && NumberTypes.IsReal(write.Value.Type)
        && !InputsOf(write.Value[1]).Any(IsFrameTime);

    private static bool IsFrameTime(Value value) => value.Symbol is { } symbol && FrameTimes.MayBe(symbol);

    /// <summary>The assignments to the fields and properties among <paramref name="tested"/>.</summary>
    private static IEnumerable<Site> WritesTo(MethodFlow flow, List<Value> tested) => flow.Sites.Where(write =>
        TargetOf(write.Operation) is IMemberReferenceOperation target
        && tested.Exists(input => SymbolEqualityComparer.Default.Equals(input.Symbol, target.Member.OriginalDefinition)));

    private static IOperation? TargetOf(IOperation write) => write switch
    {
        IAssignmentOperation assignment => assignment.Target,
        IIncrementOrDecrementOperation step => step.Target,
        _ => null,
    };

    /// <summary>A value and what it is computed from, but not what else is stored in the objects whose members it reads.</summary>
    private static IEnumerable<Value> InputsOf(Value value)
    {
        HashSet<Value> seen = [value];
        Stack<Value> pending = new([value]);
        while (pending.Count > 0)
        {
            Value input = pending.Pop();
            yield return input;
            foreach (Value operand in input.Operands.Where(operand => operand.Type is not { IsReferenceType: true } && seen.Add(operand)))
            {
                pending.Push(operand);
            }
        }
    }
}
