using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>An expression that may be read or written, with its owner and indices already evaluated.</summary>
internal abstract record Place(IOperation Operation);

internal sealed record VariablePlace(IOperation Operation, Variable Variable) : Place(Operation);

/// <summary>A field, a property, an indexer or (with no member) an array element.</summary>
internal sealed record MemberPlace(IOperation Operation, Place Owner, ISymbol? Member, Value[] Indices) : Place(Operation);

/// <summary>Any other expression. What is written to it is lost.</summary>
internal sealed record TemporaryPlace(IOperation Operation, Value Value) : Place(Operation);
