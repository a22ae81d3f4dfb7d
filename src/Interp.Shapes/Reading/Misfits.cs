using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Says why a kind does not fit a type, and what would.</summary>
internal static class Misfits
{
    public static Problem Describe(ITypeSymbol type, BlendKind kind, Subject subject)
    {
        if (kind == BlendKind.Rotation)
        {
            string found = TupleStorage.Of(type, kind, allowOtherState: false) is { } tuple
                ? $"it has {tuple.Dimension.ToString(CultureInfo.InvariantCulture)}"
                : $"'{type.ShortName()}' is no such struct";
            return new(ProblemKind.NotAQuaternion, subject.Location, subject.Name, found);
        }

        string needs = kind switch
        {
            BlendKind.Vector => "a number, or a struct of numbers of one type",
            BlendKind.Direction => "a struct of two or more components of one floating-point type",
            BlendKind.Degrees or BlendKind.Radians => "a floating-point number, or a struct of them",
            BlendKind.Nearest => "a type that can be a type argument",
            _ => "to be a named value of InterpolationKind",
        };
        string kindName = kind is >= BlendKind.Auto and <= BlendKind.Nearest
            ? kind.ToString()
            : ((int)kind).ToString(CultureInfo.InvariantCulture);
        return new(ProblemKind.KindDoesNotFit, subject.Location, subject.Name, kindName, needs);
    }
}
