using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>Where the argument of an arc cosine or sine comes from.</summary>
/// <param name="Value">A value that is at most 1 in exact arithmetic, but that rounding can push further.</param>
/// <param name="Description">What it is, such as "a dot product".</param>
internal sealed record Origin(Value Value, string Description);
