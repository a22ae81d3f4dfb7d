using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Flow;

/// <summary>How a value leaves a function.</summary>
internal enum ExitKind
{
    /// <summary>By a <c>return</c>, a <c>yield return</c> or an expression body.</summary>
    Return,

    /// <summary>In a <c>ref</c> or <c>out</c> parameter, or in the <c>this</c> of a vector or quaternion, when the function ends.</summary>
    Parameter,

    /// <summary>By a store to a field, property or element that the function does not go on to overwrite.</summary>
    Store,
}

/// <summary>A value that leaves the member, or one of its lambdas or local functions.</summary>
/// <param name="Kind">The way it leaves.</param>
/// <param name="Value">The value.</param>
/// <param name="Type">The type it leaves as, which may be a quaternion where the value is a Vector4.</param>
/// <param name="Target">The parameter, field or property written; null for a return, <c>this</c> or an array element.</param>
/// <param name="Syntax">The expression returned or the place written; null for a parameter.</param>
/// <param name="Conditions">What is true when it leaves.</param>
/// <param name="Function">The function that it leaves.</param>
internal sealed record Exit(
    ExitKind Kind, Value Value, ITypeSymbol? Type, ISymbol? Target, SyntaxNode? Syntax, PathConditions Conditions, ISymbol Function);
