using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Something that holds a value: a local, a parameter, a static member, a temporary of the flow graph, <c>this</c> or the
/// result.
/// </summary>
internal sealed class Variable(object identity, ITypeSymbol? type) : IEquatable<Variable>
{
    private static readonly object ThisIdentity = new();

    private readonly object identity = identity;

    /// <summary>What the function returns.</summary>
    public static Variable Result { get; } = new(new object(), null);

    public ITypeSymbol? Type { get; } = type;

    public ISymbol? Symbol => identity as ISymbol;

    public bool IsThis => identity == ThisIdentity;

    /// <summary>Whether it has no value until the function gives it one.</summary>
    public bool IsLocal => identity is ILocalSymbol or CaptureId;

    public static Variable This(ITypeSymbol? type) => new(ThisIdentity, type);

    /// <summary>The parameter of an extension block belongs to a type, and is the receiver of the block's members.</summary>
    public static Variable Of(IParameterSymbol parameter) => parameter.ContainingSymbol is ITypeSymbol
        ? This(parameter.Type)
        : new(parameter, parameter.Type);

    /// <summary>The variable that an operation names, or null if it is anything else.</summary>
    public static Variable? Of(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => new(local.Local, local.Type),
        IParameterReferenceOperation parameter => Of(parameter.Parameter),
        IFlowCaptureReferenceOperation capture => new(capture.Id, capture.Type),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This(operation.Type),
        IFieldReferenceOperation { Instance: null } field => new(field.Field, field.Type),
        IPropertyReferenceOperation { Instance: null } property => new(property.Property, property.Type),
        _ => null,
    };

    public bool Equals(Variable? other) => identity.Equals(other?.identity);

    public override bool Equals(object? obj) => Equals(obj as Variable);

    public override int GetHashCode() => identity.GetHashCode();
}
