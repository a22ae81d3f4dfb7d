using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>A value that is at most 1 in exact arithmetic, but that rounding can push further.</summary>
/// <param name="Value">The value.</param>
/// <param name="Description">What it is, such as "a dot product".</param>
internal sealed record Origin(Value Value, string Description);
