using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Interp.Shapes;

/// <summary>Finds the kind under which a stepped value would be blended, by trying each.</summary>
internal static class KindSuggestions
{
    /// <summary>The kind, or null. This reads other types, so it must not be called while one is being read.</summary>
    public static InterpolationKind? For(ITypeSymbol type, INamedTypeSymbol host, CSharpCompilation compilation)
    {
        if (SymbolEqualityComparer.Default.Equals(type, host))
        {
            return InterpolationKind.Vector;
        }

        // Transform is suggested only for a name such as Matrix4x4. Any other matrix, such as a covariance, is better a Vector.
        InterpolationKind[] kinds = MatrixReader.IsNamedAsTransform(type)
            ? [InterpolationKind.Transform, InterpolationKind.Vector]
            : [InterpolationKind.Composite, InterpolationKind.Vector];
        foreach (InterpolationKind kind in kinds)
        {
            List<Problem> problems = [];
            Part? part = new PartReader(new HostScope(compilation, host), problems).ReadValue(type, kind, new(type.Name, Location.None));
            if (part is not (null or SteppedPart) && problems.Count == 0)
            {
                return kind;
            }
        }

        return null;
    }
}
