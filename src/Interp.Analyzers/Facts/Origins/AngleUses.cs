using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Finds the conditions under which an angle is put to use. Code may compute it first, and then drop it if it is NaN.</summary>
internal sealed class AngleUses(MethodFlow flow, Value angle)
{
    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, bool> dependents = new() { [angle] = true };

    /// <summary>Whether the test holds of what is known at some use; true as well if no use can be seen.</summary>
    public bool Any(Func<PathConditions, bool> test)
    {
        List<(Value Value, PathConditions Conditions)> uses =
        [
            .. flow.Sites.Where(site => IsUse(site.Value)).Select(site => (site.Value, site.Conditions))
                .Concat(flow.Exits.Select(exit => (exit.Value, exit.Conditions)))
                .Where(use => DependsOnAngle(use.Value)),
        ];
        bool isCarriedRoundLoop = flow.Sites.Any(site => site.Value.BackEdgeValue is { } next && DependsOnAngle(next));
        if (uses.Count == 0 || isCarriedRoundLoop)
        {
            return true;
        }

        return uses.Exists(use => Reaches(use.Value, use.Conditions, test));
    }

    private static bool IsUse(Value value) =>
        NumberTypes.IsBoolean(value.Type) || value is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None };

    private bool DependsOnAngle(Value value) =>
        dependents.TryGetValue(value, out bool depends) ? depends : dependents[value] = value.Operands.Any(DependsOnAngle);

    private bool Reaches(Value value, PathConditions conditions, Func<PathConditions, bool> test) => DependsOnAngle(value) && budget.Step(
        () => value switch
        {
            _ when value == angle => test(conditions),
            { Kind: ValueKind.Choice } => Reaches(value[0], conditions, test)
                || Reaches(value[1], conditions.And(value[0]), test)
                || Reaches(value[2], conditions.And(flow.Values.Not(value[0])), test),
            _ => value.Operands.Any(operand => Reaches(operand, conditions, test)),
        },
        true);
}
