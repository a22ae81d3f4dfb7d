using Interp.Analyzers.Flow;
using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Angles;

/// <summary>A place where only an angle makes sense.</summary>
/// <param name="Site">The expression that uses it.</param>
/// <param name="Angle">The value that stands there.</param>
/// <param name="Description">What is done with it, as the end of a sentence.</param>
/// <param name="Limit">The number that it is compared with or clamped to, if any.</param>
internal sealed record AngleUse(Site Site, Value Angle, string Description, double? Limit = null);
