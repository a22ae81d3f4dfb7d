using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Says why a member that could move is stepped. Each reason follows "because".</summary>
internal static class StepReasons
{
    public const string Integers = "integers are blended only when marked Vector";

    public static string For(ITypeSymbol type)
    {
        string name = type.WithNullableAnnotation(NullableAnnotation.None).ShortName();
        if (Containers.Of(type) is { } container)
        {
            string what = container.Kind == ContainerKind.Nullable ? "a nullable" : "a collection";
            return $"{what} is blended only under Composite or another written kind";
        }

        if (ScalarTypes.IsQuantity(type))
        {
            return $"a {name} is blended only when marked Vector";
        }

        if (Blendables.IsIntegerVector(type))
        {
            return Integers;
        }

        if (InterpAttributes.WrittenKind(type) is not null)
        {
            return $"'{name}' has no Lerp, Nlerp, Slerp and Interpolator that can all be called from here";
        }

        if (MatrixReader.IsNamedAsMatrix(type))
        {
            return "Interp cannot tell whether a matrix is a Transform or a Vector of elements";
        }

        if (StructStorage.Of(type) is { HasDummies: true })
        {
            return $"the members of '{name}' cannot be reached";
        }

        if (InterpolatableReader.IsInterpolatableParameter(type) || StructStorage.Of(type) is not null)
        {
            return $"'{name}' is blended by its members only under Composite";
        }

        return type is ITypeParameterSymbol
            ? $"'{name}' is not constrained to IInterpolatable<{name}>"
            : $"'{name}' is not an [Interpolatable] class, a one-dimensional array, a List or an ImmutableArray";
    }
}
