using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>Walks every method that some entry points can reach. A branch that is never taken counts too.</summary>
internal static class CallGraph
{
    /// <summary>Each finding once for the method that holds it, however many instantiations and chains lead there.</summary>
    /// <param name="entryPoints">Where the walk starts.</param>
    /// <param name="trustsDiscard">Whether to leave out methods marked <c>[BurstDiscard]</c>, as Burst does if it knows that attribute by its name.</param>
    public static List<Violation> Violations(IEnumerable<MethodDefinition> entryPoints, bool trustsDiscard = false)
    {
        Queue<ClosedMethod[]> chains = new(entryPoints.Select(entry => new[] { new ClosedMethod(entry) }));
        HashSet<string> visited = [];
        List<Violation> violations = [];
        while (chains.TryDequeue(out ClosedMethod[] chain))
        {
            bool isDiscarded = chain[^1].Definition.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == "Unity.Burst.BurstDiscardAttribute");
            if (!visited.Add(chain[^1].Key) || (trustsDiscard && isDiscarded))
            {
                continue;
            }

            MethodScan scan = new(chain[^1]);
            violations.AddRange(scan.Findings.Select(finding => new Violation(finding, chain)));
            scan.Callees.ForEach(callee => chains.Enqueue([.. chain, callee]));
        }

        return [.. violations.DistinctBy(violation => (violation.Finding, violation.Chain[^1].Definition))];
    }
}
