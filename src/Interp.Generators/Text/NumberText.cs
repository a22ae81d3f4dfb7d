using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>Spells the conversions and the sizes of floating-point types.</summary>
internal static class NumberText
{
    /// <summary>The size in bytes. In safe code, <c>sizeof</c> takes only float and double.</summary>
    public static string SizeOf(Number number) =>
        number.IsFloatOrDouble ? $"sizeof({number.Name})" : $"{RuntimeNames.Members}.SizeOf<{number.Name}>()";

    /// <summary>Converts a t that is a double, without rounding it up onto 0.5 or 1, where members step.</summary>
    public static string NarrowTime(string time, Number to) =>
        to == Number.Single ? $"{RuntimeNames.Scalars}.NarrowTime({time})" : Convert(time, Number.Double, to);

    /// <summary>Converts a primary expression, with a cast only where C# needs one.</summary>
    public static string Convert(string value, Number from, Number to)
    {
        if (from == to || (from == Number.Single && to == Number.Double))
        {
            return value;
        }

        if (from.Kind == NumberKind.Generic || to.Kind == NumberKind.Generic)
        {
            return CSharpText.Call($"{to.Name}.CreateTruncating", value);
        }

        return $"({to.Name}){value}";
    }
}
