using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>An expression written in the member, with its value.</summary>
/// <param name="Operation">The operation in the flow graph, whose <c>SemanticModel</c> is null.</param>
/// <param name="Value">Its value; for a <c>void</c> call, the main result that it leaves in an argument or its receiver.</param>
/// <param name="Conditions">What is true whenever it is evaluated.</param>
/// <param name="Function">The member, lambda or local function that it is in.</param>
internal sealed record Site(IOperation Operation, Value Value, PathConditions Conditions, ISymbol Function)
{
    public SyntaxNode Syntax => Operation.Syntax;

    /// <summary>Whether the value or a condition depends on code that does not compile, in which case rules stay quiet.</summary>
    public bool IsInvalid => Value.IsInvalid || Conditions.Any(condition => condition.IsInvalid);
}
