using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Says why a kind does not fit a type, and what would.</summary>
internal static class KindMismatches
{
    public static Problem Describe(ITypeSymbol type, InterpolationKind kind, Subject subject)
    {
        Problem Needs(string what) => new(ProblemKind.KindDoesNotFit, subject.Location, subject.Name, kind.ToString(), what);

        bool isKindOfAClass = type.TypeKind == TypeKind.Class && InterpAttributes.WrittenKind(type) == kind;
        if (isKindOfAClass && kind != InterpolationKind.Composite)
        {
            return Needs("a struct, since a class is always blended by its members");
        }

        if (kind == InterpolationKind.Rotation)
        {
            string found = TupleShape.OfStorage(type, kind) is { } tuple
                ? $"it has {tuple.Dimension.ToString(CultureInfo.InvariantCulture)}"
                : $"'{type.ShortName()}' is no such struct";
            return new(ProblemKind.NotAQuaternion, subject.Location, subject.Name, found);
        }

        return Needs(kind switch
        {
            InterpolationKind.Vector => "a number, a time, or a struct of numbers of one type",
            InterpolationKind.Direction => "a struct of two or more components of one floating-point type",
            InterpolationKind.Transform => "a square or affine matrix of two or three dimensions, stored as its elements (M11 or m00) or as its axes",
            _ when kind.IsPerNumber() => "a floating-point number, or a struct of them",
            InterpolationKind.Composite => "a collection, an [Interpolatable] class, or a struct with accessible members that can be blended",
            InterpolationKind.Nearest => "a type that can be a type argument",

            // The user can write (InterpolationKind)42.
            _ => "to be a named value of InterpolationKind",
        });
    }
}
