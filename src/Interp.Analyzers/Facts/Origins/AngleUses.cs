namespace Interp.Analyzers.Facts;

/// <summary>Finds the conditions under which an angle is put to use. Code may compute it first, and then drop it if it is NaN.</summary>
internal sealed class AngleUses(MethodFacts facts, Value angle)
{
    private readonly QueryBudget budget = new();
    private readonly Dictionary<Value, bool> dependents = new() { [angle] = true };

    /// <summary>Whether the test holds of what is known at some use; true as well if no use can be seen.</summary>
    public bool Any(Func<Conditions, bool> test)
    {
        List<(Value Value, Conditions Known)> uses =
        [
            .. facts.Sites.Where(site => IsUse(site.Value)).Select(site => (site.Value, site.Known))
                .Concat(facts.Exits.Select(exit => (exit.Value, exit.Known)))
                .Where(use => DependsOnAngle(use.Value)),
        ];
        return uses.Count == 0
            || facts.Sites.Any(site => site.Value.Carried is { } carried && DependsOnAngle(carried))
            || uses.Exists(use => Reaches(use.Value, use.Known, test));
    }

    private static bool IsUse(Value value) =>
        NumberTypes.IsBoolean(value.Type) || value is { Kind: ValueKind.Call or ValueKind.Unknown, Function: MathFunction.None };

    private bool DependsOnAngle(Value value) =>
        dependents.TryGetValue(value, out bool depends) ? depends : dependents[value] = value.Operands.Any(DependsOnAngle);

    private bool Reaches(Value value, Conditions known, Func<Conditions, bool> test) => DependsOnAngle(value) && budget.Step(
        () => value switch
        {
            _ when value == angle => test(known),
            { Kind: ValueKind.Choice } => Reaches(value[0], known, test)
                || Reaches(value[1], known.And(value[0]), test)
                || Reaches(value[2], known.And(facts.Values.Not(value[0])), test),
            _ => value.Operands.Any(operand => Reaches(operand, known, test)),
        },
        true);
}
