using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>Finds the variables that some code may change, without evaluating it.</summary>
internal sealed class WriteScanner(CompilationCache compilation)
{
    private readonly Dictionary<CaptureId, IOperation> captures = [];
    private readonly HashSet<Variable> written = [];

    public static IEnumerable<IOperation> OperationsOf(IEnumerable<BasicBlock> blocks) => blocks
        .SelectMany(block => block.BranchValue is { } branch ? block.Operations.Add(branch) : block.Operations)
        .SelectMany(operation => operation.DescendantsAndSelf());

    public HashSet<Variable> Scan(IEnumerable<IOperation> operations)
    {
        foreach (IOperation operation in operations)
        {
            switch (operation)
            {
                case IFlowCaptureOperation capture:
                    captures[capture.Id] = capture.Value;
                    break;
                case IAssignmentOperation assignment:
                    Add(assignment.Target);
                    break;
                case IIncrementOrDecrementOperation step:
                    Add(step.Target);
                    break;
                case IInvocationOperation call:
                    foreach (int slot in compilation.CalleeOf(call.TargetMethod).WrittenSlots)
                    {
                        IArgumentOperation? argument = call.Arguments.FirstOrDefault(given => given.Parameter?.Ordinal == slot);
                        Add(slot == Value.ReceiverSlot ? call.Instance : argument?.Value);
                    }

                    break;
            }
        }

        return written;
    }

    private void Add(IOperation? place)
    {
        switch (place)
        {
            case IFlowCaptureReferenceOperation capture when captures.TryGetValue(capture.Id, out IOperation captured):
                Add(captured);
                break;
            case not null when Variable.Of(place) is { } variable:
                written.Add(variable);
                break;
            case IMemberReferenceOperation or IArrayElementReferenceOperation or IDeclarationExpressionOperation:
                Add(place.ChildOperations.FirstOrDefault());
                break;
            case ITupleOperation tuple:
                tuple.Elements.ToList().ForEach(Add);
                break;
        }
    }
}
